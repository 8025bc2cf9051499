package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Pump;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TiesAtEventsTest {
    private static Model parallel(String... barriers) {
        ModelBuilder builder = Model.builder().node("1", "cos(2*pi*t)").node("2", "0");
        for (int link = 0; link < barriers.length; link++) {
            builder.link("l" + link, "1", "2", barriers[link]);
        }
        return builder.build();
    }

    @Test
    void aJumpAtACrossingNamesTheBarrierThatIsHigherOnEachSide() {
        Obstruction first = Pump.of(parallel("sign(cos(2*pi*t))", "0").itinerary())
                .obstructions()
                .get(0);

        assertThat(first.time()).isEqualTo(Moment.at(BigFraction.of(1, 4)));
        assertThat(first.alternatives()).map(Obstruction.Alternative::highest).containsExactly(List.of(0), List.of(1));
        assertThat(first.alternatives())
                .map(alternative -> alternative.flow().toMap().keySet())
                .containsExactly(Set.of("l1"), Set.of("l0"));
    }

    /** No move has a choice of trees, but raising one barrier of the triple tie leaves the others to compete. */
    @Test
    void anIrrationalRatioOfPrefactorsIsRefusedWhereOnlyATieNeedsIt() {
        Prefactor e = new Prefactor(BigFraction.ONE, BigFraction.ONE);
        Model model = parallel("0", "cos(2*pi*t)^2", "2*cos(2*pi*t)^2")
                .withPrefactors(
                        Prefactors.of(List.of(Prefactor.ONE, Prefactor.ONE), List.of(Prefactor.ONE, Prefactor.ONE, e)));

        assertThatThrownBy(model::itinerary)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("prefactors of the links")
                .hasMessageContaining("'l2'");
    }
}
