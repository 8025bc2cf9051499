package dev.qpump.io.internal.assembly;

import dev.qpump.internal.Spelling;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.protocol.TimeFunction;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that wait to be added to the stored values of some nodes, or of some links. */
public final class Drives {
    private record Drive(TimeFunction function, String place) {}

    private final String kind;
    private final Map<String, Drive> waiting = new LinkedHashMap<>();

    Drives(String kind) {
        this.kind = kind;
    }

    public void add(String id, TimeFunction function, String place) {
        waiting.put(id, new Drive(function, place));
    }

    /** Lets a drive that was given by a member's name wait for its id. */
    void rename(String name, String id) {
        Drive drive = waiting.remove(name);
        if (drive != null && waiting.put(id, drive) != null) {
            throw FileProblem.at(drive.place, "'" + name + "' and '" + id + "' are one " + kind + ", driven twice");
        }
    }

    /** Returns a member's stored value with its drive. */
    @Nullable
    TimeFunction driven(String id, @Nullable TimeFunction stored) {
        Drive drive = waiting.isEmpty() ? null : waiting.remove(id);
        if (drive == null) {
            return stored;
        }
        return stored == null ? drive.function : stored.add(drive.function);
    }

    void requireAllUsed(Iterable<String> ids) {
        waiting.forEach((id, drive) -> {
            throw FileProblem.at(
                    drive.place, "the drive names the unknown " + kind + " '" + id + "'" + Spelling.hint(id, ids));
        });
    }
}
