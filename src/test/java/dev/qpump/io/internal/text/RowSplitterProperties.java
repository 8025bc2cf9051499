package dev.qpump.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class RowSplitterProperties {
    private static List<String> read(String text) {
        RowSplitter rows = new RowSplitter(new InputText("table", text), 0, 1, ',');
        List<String> all = new ArrayList<>();
        for (String[] row = rows.next(); row != null; row = rows.next()) {
            all.add(rows.line() + ":" + String.join("|", row));
        }
        return all;
    }

    @Property(seed = "1", tries = 500)
    void cuttingLinesDirectlyAgreesWithCommonsCsv(
            @ForAll @Chars({'a', '1', ',', ' ', '\n'}) @StringLength(max = 30) String body) {
        assertThat(read("id\n" + body + "\n")).isEqualTo(read("\"id\"\n" + body + "\n"));
    }
}
