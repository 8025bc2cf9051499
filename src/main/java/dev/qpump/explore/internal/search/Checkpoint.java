package dev.qpump.explore.internal.search;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file with the tally of the first tasks of one search. It is only ever replaced whole. */
public record Checkpoint(Path file, String search) {
    private static final String HEADER = "qpump checkpoint 1";

    /** The lines after the header, by index. The witnesses follow, one a line, and then the seal. */
    private static final int SEARCH = 1;

    private static final int TASKS = 2;
    private static final int GROUPINGS = 3;
    private static final int WALLS = 4;
    private static final int CASES = 5;
    private static final int WITNESSES = 6;

    /** Adds what was saved to an empty tally, and returns how many tasks it covers. */
    long restore(SearchTally tally) {
        if (!Files.exists(file)) {
            return 0;
        }
        List<String> body = sealedLines();
        if (!body.get(SEARCH).equals(search)) {
            throw new BadInputException(file + ":2: is the checkpoint of another search: " + body.get(SEARCH));
        }
        tally.groupings = Long.parseLong(body.get(GROUPINGS));
        tally.walls = Long.parseLong(body.get(WALLS));
        tally.cases = Long.parseLong(body.get(CASES));
        for (String line : body.subList(WITNESSES, body.size())) {
            int colon = line.indexOf(':');
            tally.witnesses.put(
                    Fractions.parse(line.substring(0, colon)), WitnessLine.parse(line.substring(colon + 1)));
        }
        return Long.parseLong(body.get(TASKS));
    }

    /** Returns the lines before the seal, if it fits them. */
    private List<String> sealedLines() {
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> body = lines.subList(0, Math.max(0, lines.size() - 1));
            if (body.size() < WITNESSES
                    || !body.get(0).equals(HEADER)
                    || !lines.get(body.size()).equals(seal(body))) {
                throw new BadInputException(
                        file + ": is not a whole checkpoint of this version, and will not be overwritten");
            }
            return body;
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read as a checkpoint, and will not be overwritten", e);
        }
    }

    private static String seal(List<String> lines) {
        return "end " + Integer.toHexString(lines.hashCode());
    }

    void save(long tasksDone, SearchTally tally) {
        List<String> lines = new ArrayList<>(List.of(HEADER, search));
        List.of(tasksDone, tally.groupings, tally.walls, tally.cases).forEach(count -> lines.add(count.toString()));
        tally.witnesses.forEach(
                (value, witness) -> lines.add(Fractions.format(value) + ":" + WitnessLine.format(witness)));
        lines.add(seal(lines));
        try {
            AtomicFile.write(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BadInputException(file + ": the checkpoint cannot be written", e);
        }
    }
}
