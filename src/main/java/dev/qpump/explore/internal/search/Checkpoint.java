package dev.qpump.explore.internal.search;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A file with the tally of the first tasks of one search. It is only ever replaced whole. */
public record Checkpoint(Path file, String search) {
    private static final String HEADER = "qpump checkpoint 1";

    /** Adds what was saved to an empty tally, and returns how many tasks it covers. */
    public long restore(Tally tally) {
        if (!Files.exists(file)) {
            return 0;
        }
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> body = lines.subList(0, Math.max(0, lines.size() - 1));
            if (lines.size() < 7
                    || !lines.get(0).equals(HEADER)
                    || !lines.get(body.size()).equals(seal(body))) {
                throw new BadInputException(
                        file + ": is not a whole checkpoint of this version, and will not be overwritten");
            }
            if (!lines.get(1).equals(search)) {
                throw new BadInputException(file + ":2: is the checkpoint of another search: " + lines.get(1));
            }
            tally.groupings = Long.parseLong(lines.get(3));
            tally.walls = Long.parseLong(lines.get(4));
            tally.cases = Long.parseLong(lines.get(5));
            for (String line : body.subList(6, body.size())) {
                int colon = line.indexOf(':');
                tally.witnesses.put(
                        Fractions.parse(line.substring(0, colon)), Witness.parse(line.substring(colon + 1)));
            }
            return Long.parseLong(lines.get(2));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read as a checkpoint, and will not be overwritten", e);
        }
    }

    private static String seal(List<String> lines) {
        return "end " + Integer.toHexString(lines.hashCode());
    }

    public void save(long tasksDone, Tally tally) {
        List<String> lines = new ArrayList<>(List.of(HEADER, search));
        List.of(tasksDone, tally.groupings, tally.walls, tally.cases).forEach(count -> lines.add(count.toString()));
        tally.witnesses.forEach((value, witness) -> lines.add(Fractions.format(value) + ":" + witness.line()));
        lines.add(seal(lines));
        try {
            Path draft = Files.write(file.resolveSibling("." + file.getFileName() + ".qpump-part"), lines);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new BadInputException(file + ": the checkpoint cannot be written", e);
        }
    }
}
