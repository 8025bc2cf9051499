package dev.qpump.explore;

import dev.qpump.io.Claim;
import dev.qpump.io.ModelWriter;
import dev.qpump.network.Network;
import dev.qpump.protocol.CellLoop;
import dev.qpump.protocol.Model;
import net.jqwik.api.SampleReportingFormat;

/** Makes jqwik report a network, a model or the loop round a cell as a model file. jqwik finds it as a service. */
public final class ModelFileFormat implements SampleReportingFormat {
    /** Text that jqwik does not put in quotes, as it would a String. */
    private record Unquoted(String text) {
        @Override
        public String toString() {
            return "\n" + text;
        }
    }

    /** For the service loader. */
    public ModelFileFormat() {}

    @Override
    public boolean appliesTo(Object value) {
        return value instanceof Model || value instanceof Network || value instanceof Generators.NetworkCell;
    }

    @Override
    public Object report(Object value) {
        return new Unquoted(ModelWriter.yaml(modelOf(value), Claim.NONE));
    }

    private static Model modelOf(Object value) {
        if (value instanceof Generators.NetworkCell located) {
            return CellLoop.round(located.network(), located.cell());
        }
        return value instanceof Network network ? Model.symbolic(network) : (Model) value;
    }
}
