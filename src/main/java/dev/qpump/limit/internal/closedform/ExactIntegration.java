package dev.qpump.limit.internal.closedform;

import dev.qpump.exact.RationalVector;
import dev.qpump.limit.Passage.Finding;
import dev.qpump.limit.internal.slopes.ExponentialVariables;
import dev.qpump.limit.internal.slopes.SlopeTable;
import dev.qpump.limit.internal.slopes.SlopedStage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Proves that the excess of some stages is a fraction. Stages that are integrated together can cancel whatever they
 * hold, but raise the degree. So it tries small sets first, and joins only what they leave over.
 */
public final class ExactIntegration {
    /**
     * What is known of an excess.
     *
     * @param finding why it is a fraction, or why it is not shown to be one
     * @param excess its value on the whole network, if it is
     */
    public record Result(Finding finding, Optional<RationalVector> excess) {}

    private final SlopeTable table = new SlopeTable();
    private final LiftedTerms terms = new LiftedTerms();
    private final Map<List<SlopedStage>, IntegrationAttempt> attempts = new HashMap<>();

    /** Adds up stages whose flows are not constant, of one meeting or of several. */
    public Result sum(List<SlopedStage> stages) {
        List<LogarithmicSum> sums = new ArrayList<>();
        List<SlopedStage> left = new ArrayList<>(stages);
        // In turn, the stages of one meeting, of one shape, with the same slopes, and all that are left.
        List<Function<SlopedStage, ?>> groupings =
                List.of(SlopedStage::meeting, SlopedStage::stage, this::slopeNumbers, stage -> "all");
        Finding success = stages.isEmpty() ? Finding.DIFFERENT_ORDERS : Finding.CONSTANT_SUM;
        Finding failure = Finding.LOGARITHM;
        for (Function<SlopedStage, ?> keyOf : groupings) {
            Map<Object, List<SlopedStage>> sets =
                    left.stream().collect(Collectors.groupingBy(keyOf, LinkedHashMap::new, Collectors.toList()));
            for (List<SlopedStage> set : sets.values()) {
                IntegrationAttempt attempt = attempts.computeIfAbsent(set, this::attempt);
                if (attempt.sum().isPresent()) {
                    sums.add(attempt.sum().get());
                    left.removeAll(set);
                    if (attempt.finding() != Finding.CONSTANT_SUM) {
                        success = Finding.NO_LOGARITHM;
                    }
                } else {
                    failure = attempt.finding();
                }
            }
        }
        if (!left.isEmpty()) {
            return new Result(failure, Optional.empty());
        }
        Optional<RationalVector> total = LogarithmicSum.rationalTotal(sums);
        return new Result(total.isPresent() ? success : Finding.LOGARITHM, total);
    }

    private Set<Integer> slopeNumbers(SlopedStage stage) {
        return stage.slopes().values().stream().map(table::numberOf).collect(Collectors.toSet());
    }

    /** What holds for any slopes has a low degree, whatever the slopes are. One stage alone has nothing to cancel. */
    private IntegrationAttempt attempt(List<SlopedStage> stages) {
        if (stages.size() > 1) {
            IntegrationAttempt general =
                    attempt(stages, ExponentialVariables.forAnySlopes(stages, table), Finding.CONSTANT_SUM);
            if (general.sum().isPresent()) {
                return general;
            }
        }
        return ExponentialVariables.forTheseSlopes(stages, table)
                .map(variables -> attempt(stages, variables, Finding.NO_LOGARITHM))
                .orElse(IntegrationAttempt.failed(Finding.TOO_LARGE));
    }

    private IntegrationAttempt attempt(List<SlopedStage> stages, ExponentialVariables variables, Finding ifRational) {
        IntegrationAllowance allowance = new IntegrationAllowance();
        try {
            List<StageForm> forms = stages.stream()
                    .map(stage -> StageForm.of(stage, variables, terms.of(stage, variables, allowance)))
                    .toList();
            return StageForm.mayBeClosed(forms, variables.count())
                    ? IntegrationAttempt.of(new CurrentForm(forms, variables.count(), allowance), allowance, ifRational)
                    : IntegrationAttempt.failed(Finding.NO_SIMPLE_RATIO);
        } catch (IntegrationAllowance.Spent e) {
            return IntegrationAttempt.failed(Finding.TOO_LARGE);
        }
    }
}
