package dev.qpump.sweep;

import dev.qpump.protocol.Model;
import java.util.List;

/** The current as a function of one parameter. Its plateaus and gaps together fill the range. Immutable. */
public final class Staircase {
    private final Model model;
    private final ParameterRange range;
    private final List<Plateau> plateaus;
    private final List<Gap> gaps;

    Staircase(Model model, ParameterRange range, List<Plateau> plateaus, List<Gap> gaps) {
        this.model = model;
        this.range = range;
        this.plateaus = List.copyOf(plateaus);
        this.gaps = List.copyOf(gaps);
    }

    /** Returns the model that was swept. */
    public Model model() {
        return model;
    }

    /** Returns the parameter, its range and the resolution. */
    public ParameterRange range() {
        return range;
    }

    /** Returns the plateaus in ascending order. No two of them touch. */
    public List<Plateau> plateaus() {
        return plateaus;
    }

    /** Returns the gaps in ascending order. No two of them touch. */
    public List<Gap> gaps() {
        return gaps;
    }
}
