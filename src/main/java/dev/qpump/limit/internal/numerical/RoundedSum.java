package dev.qpump.limit.internal.numerical;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.limit.internal.numerical.StageQuadrature.Approximation;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.network.Current;
import dev.qpump.thermal.Estimate;
import dev.qpump.thermal.internal.numbers.Accuracy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Adds stages to an exact current and rounds the sum. A stage is integrated once for all the sums that hold it. */
public final class RoundedSum {
    private record Request(SlopedStage stage, int digits) {}

    private final Map<Request, Approximation> known = new ConcurrentHashMap<>();

    /** The errors of all stages together must stay below the last decimal. */
    private final int extraDigits;

    /** Takes the number of stages in the longest sum. */
    public RoundedSum(int stageCount) {
        extraDigits = (int) Math.log10(Math.max(1, stageCount));
    }

    /** Refuses a number of decimals that cannot be given. */
    public static void requireDigits(int digits) {
        if (digits < 1) {
            throw new BadInputException("the digits must be at least 1");
        }
        if (digits > Estimate.MAX_DIGITS) {
            throw new LimitException("out of reach: the limit is " + Estimate.MAX_DIGITS + " digits");
        }
    }

    /** Returns the sum to the given decimals. */
    public Estimate of(Current exact, List<SlopedStage> stages, int digits) {
        return of(exact, stages, digits, UnaryOperator.identity(), 1);
    }

    /** Returns the image of the sum under a linear map, each of whose values adds up at most so many links. */
    public Estimate of(Current exact, List<SlopedStage> stages, int digits, UnaryOperator<Current> map, int links) {
        requireDigits(digits);
        int finer = digits + extraDigits + (int) Math.log10(links);
        Current sum = exact;
        BigDecimal error = BigDecimal.ZERO;
        for (SlopedStage stage : stages) {
            Approximation excess =
                    known.computeIfAbsent(new Request(stage, finer), request -> StageQuadrature.excess(stage, finer));
            sum = sum.add(excess.current());
            error = error.add(BigDecimal.valueOf(excess.error() * links));
        }
        Current total = map.apply(sum);
        return new Estimate(
                IntStream.range(0, total.network().linkCount())
                        .mapToObj(link -> Entries.decimal(total.values(), link, digits))
                        .toList(),
                Accuracy.withRounding(error, digits));
    }
}
