import dev.qpump.io.ModelFile;
import dev.qpump.pump.Pump;
import java.nio.file.Path;

/** Prints the pumped current of a model file. */
public final class Consumer {
    private Consumer() {}

    public static void main(String[] arguments) {
        System.out.println(Pump.of(ModelFile.read(Path.of(arguments[0])).model().itinerary())
                .current());
    }
}
