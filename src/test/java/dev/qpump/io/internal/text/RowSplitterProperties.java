package dev.qpump.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class RowSplitterProperties {
    private static List<String> read(String text) {
        return read(TextBlocks.of(new InputText("table", text)));
    }

    private static List<String> read(TextBlocks blocks) {
        RowSplitter rows = new RowSplitter(blocks, 0, 1, ',');
        List<String> all = new ArrayList<>();
        for (String[] row = rows.next(); row != null; row = rows.next()) {
            all.add(rows.line() + ":" + String.join("|", row));
        }
        return all;
    }

    @Property(seed = "1", tries = 6)
    void blocksGiveTheRowsOfTheWholeText(@ForAll long seed, @ForAll boolean plain) throws IOException {
        Random random = new Random(seed);
        List<String> parts = List.of("abc", "123456789", ",", ",", " ", "\n", "\r\n");
        StringBuilder text = new StringBuilder();
        while (text.length() < 3 * TextBlocks.BLOCK_BYTES) {
            text.append(parts.get(random.nextInt(parts.size())));
        }
        Path file = Files.writeString(Files.createTempFile("table", ".csv"), text + (plain ? "" : "\n\"a\nb\""));
        try {
            assertThat(TextBlocks.read(file).rest()).hasSize(plain ? 3 : 0);
            assertThat(read(TextBlocks.read(file)).equals(read(TextBlocks.of(InputText.read(file)))))
                    .isTrue();
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1", tries = 500)
    void cuttingLinesDirectlyAgreesWithCommonsCsv(
            @ForAll @Chars({'a', '1', ',', ' ', '\n'}) @StringLength(max = 30) String body) {
        assertThat(read("id\n" + body + "\n")).isEqualTo(read("\"id\"\n" + body + "\n"));
    }
}
