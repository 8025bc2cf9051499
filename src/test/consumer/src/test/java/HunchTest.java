import dev.qpump.discriminant.Discriminant;
import dev.qpump.explore.Generators;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HunchTest {
    @Provide
    Arbitrary<Generators.NetworkCell> cells() {
        return Generators.cells();
    }

    @Property(seed = "1")
    boolean everyCellCarriesAnInteger(@ForAll("cells") Generators.NetworkCell drawn) {
        return Discriminant.of(drawn.network()).current(drawn.cell()).isInteger();
    }
}
