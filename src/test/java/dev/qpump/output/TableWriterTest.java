package dev.qpump.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.io.SavedFile;
import dev.qpump.io.TableHeader;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.verify.Check;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TableWriterTest {
    private static final Network TRIANGLE = Network.builder()
            .nodes("1", "2", "3")
            .link("a", "1", "2")
            .link("b", "2", "3")
            .link("c", "3", "1")
            .build();

    private static String text(TableWriter writer, OutputFormat format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(bytes, format);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            TEXT  # barriers | cells | orbit | current # where b < a | 1 | 6 | a: 1, b: 1, c: 1
            CSV   # inequalities,cells,orbit,current:a # b < a,1,6,1,1,1
            LATEX # where & cells & orbit & current    # b~$<$~a & 1 & 6 & a:~$1$
            JSON  # "selection":{},"rows":[            # "cells":"1","orbit":"6","current":{"a":"1"
            JSONL # "kind":"orbits"                    # "cells":"1","orbit":"6","current":{"a":"1"
            """)
    void everyFormatGivesTheSizeOfAnOrbit(OutputFormat format, String heading, String row) throws IOException {
        assertThat(text(TableWriter.of(TableKind.ORBITS, TRIANGLE).withCellCounts(), format))
                .contains(heading, row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            TEXT  # orbits:         1
            CSV   # 18,6,6,1,1
            LATEX # 18 & 6 & 6 & 1 & $1$
            JSON  # "orbits": "1"
            JSONL # "walls":"6","orbits":"1","values":["1"]
            """)
    void everyFormatGivesASummary(OutputFormat format, String part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SummaryWriter.write(Discriminant.of(TRIANGLE).summary(), bytes, format);
        assertThat(bytes.toString(StandardCharsets.UTF_8)).contains(part);
    }

    @ParameterizedTest
    @EnumSource(TableKind.class)
    void aFileIsReadBack(TableKind kind, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.json");
        long rowCount = TableWriter.of(kind, TRIANGLE).write(file, OutputFormat.JSON);
        SavedFile saved = SavedFile.read(file);
        assertThat(saved.table().orElseThrow().kind()).isEqualTo(kind);
        assertThat(saved.table().orElseThrow().rowCount()).isEqualTo(rowCount).isPositive();
        assertThat(Check.of(saved).hold()).isTrue();
    }

    @Test
    void theHeaderAloneIsTheFirstLineOfItsTable() throws IOException {
        Selection selection = new Selection(List.of(2, 0), List.of(), 1, true);
        assertThat(text(TableWriter.of(TableKind.WALLS, TRIANGLE).withSelection(selection), OutputFormat.JSONL))
                .startsWith(TableHeader.json(TRIANGLE, true, selection) + "\n");
    }

    @Test
    void numbersAndNamesLongerThanAnyThatMayBeTypedAreReadBack() throws IOException {
        Network network = Network.builder()
                .nodes("1", "2")
                .link("a", "1", "2", "A", BigFraction.of(BigInteger.TEN.pow(100_500)))
                .link("b", "1", "2", "A")
                .link("c".repeat(60_000), "1", "2", "C")
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TableWriter.of(TableKind.WALLS, network).write(bytes, OutputFormat.JSONL);
        SavedFile saved = SavedFile.read(new ByteArrayInputStream(bytes.toByteArray()), "long");
        assertThat(Check.of(saved).hold()).isTrue();
    }

    @Test
    void aRefusedTableLeavesItsFileAlone(@TempDir Path folder) throws IOException {
        NetworkBuilder parallel = Network.builder().nodes("1", "2");
        IntStream.range(0, 12).forEach(link -> parallel.link("l" + link, "1", "2"));
        Path file = Files.writeString(folder.resolve("table.csv"), "earlier");
        assertThatThrownBy(
                        () -> TableWriter.of(TableKind.CELLS, parallel.build()).write(file, OutputFormat.CSV))
                .isInstanceOf(LimitException.class);
        assertThat(folder.toFile().list()).containsExactly("table.csv");
        assertThat(file).hasContent("earlier");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            CELLS  # rows 18
            WALLS  # sets of minimal trees 3, facets 3
            ORBITS # sets of minimal trees 1, facets 1
            """)
    void eachStageEnds(TableKind kind, String stages) throws IOException {
        List<String> ended = new ArrayList<>();
        TableWriter writer = TableWriter.of(kind, TRIANGLE).withListener((stage, done, total) -> {
            if (done == total) {
                ended.add(stage + " " + done);
            }
        });
        text(writer, OutputFormat.TEXT);
        assertThat(String.join(", ", ended)).isEqualTo(stages);
    }

    @Test
    void whatCannotBeWrittenIsRefused() {
        TableWriter cells = TableWriter.of(TableKind.CELLS, TRIANGLE);
        assertThatThrownBy(cells::withCellCounts).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> cells.cellOfRow(0)).hasMessageContaining("count from 1");
        assertThatThrownBy(() -> cells.cellOfRow(19)).hasMessageContaining("the table has 18");
        assertThatThrownBy(() -> OutputFormat.named("xml")).hasMessageContaining("text, json, jsonl, csv, latex");
    }
}
