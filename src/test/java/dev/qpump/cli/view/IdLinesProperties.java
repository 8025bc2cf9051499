package dev.qpump.cli.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.output.internal.text.Sink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class IdLinesProperties {
    @Property(seed = "1", tries = 200)
    void aLineIsItsIdsJoined(@ForAll @Size(max = 8) List<@StringLength(max = 20) String> ids) throws IOException {
        IdLines lines = new IdLines(ids, ',');
        for (int mask : new int[] {0xff, 0x56, 0}) {
            int[] chosen = IntStream.range(0, ids.size())
                    .filter(k -> (mask >> k & 1) == 1)
                    .toArray();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Sink sink = new Sink(bytes);
            lines.write(sink, chosen);
            sink.flush();
            assertThat(bytes.toByteArray())
                    .isEqualTo(Sink.bytes(String.join(
                            ",", IntStream.of(chosen).mapToObj(ids::get).toList())));
        }
    }
}
