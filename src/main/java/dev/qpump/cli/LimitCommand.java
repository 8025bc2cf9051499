package dev.qpump.cli;

import dev.qpump.cli.view.LimitView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.limit.Limit;
import dev.qpump.limit.internal.numerical.RoundedSum;
import java.io.IOException;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The current as beta goes to infinity, also of a protocol that is unquantized.")
final class LimitCommand extends ModelJob {
    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "The decimals after the point, where the limit is not a fraction: 12 by default.")
    private int digits = 12;

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL, Reliance.MEETINGS);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        RoundedSum.requireDigits(digits);
        Limit limit = Limit.of(file.model());
        LimitView view = new LimitView(file.model(), limit, digits);
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return limit.hasValue() ? Exit.OK : Exit.NO_ANSWER;
    }
}
