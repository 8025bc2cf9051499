package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Pump;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    private static Model twoState(String energy, String barrier) {
        return Model.builder()
                .parameter("c", "cos(2*pi*t)")
                .parameter("s", "sin(2*pi*t)")
                .parameter("nought", "atan(2 + s) + atan(1/(2 + s)) - pi/2")
                .node("1", energy)
                .node("2", "0")
                .link("a", "1", "2", barrier)
                .link("b", "2", "1", "0")
                .build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c                              | s + 1 - 1e-300                   | good        | 1
            c                              | s + 1 + 1e-300                   | good        | 0
            c + 1 - 1e-200                 | s                                | good        | 1
            c + 1 + 1e-200                 | s                                | good        | 0
            1e-400*c                       | 1e400*s                          | good        | 1
            c + 1                          | s                                | unquantized |
            c + 1                          | s + 1/2                          | good        | 0
            (c + 1)^6                      | s                                | unquantized |
            (c + 1)^4 - 1e-40              | s                                | good        | 1
            c^3                            | s                                | good        | 1
            (c - 3/5)^2                    | s - 4/5                          | unquantized |
            (c - 3/5)^3                    | s - 4/5 + 1e-50                  | good        | 1
            (c - 3/5)^3                    | s - 4/5 - 1e-150                 | good        | 0
            c - 3/5                        | s - 4/5 - 1e-150                 | good        | 0
            c - 3/5                        | s - 4/5 + 1e-150                 | good        | 1
            c - sqrt(3)/3                  | s - sqrt(2)/sqrt(3)              | unquantized |
            c - 1/sqrt(5)                  | s*(2 + c) - (2 + 1/sqrt(5))*2/sqrt(5) | unquantized |
            cos(2*pi*(t - 1/997))          | sin(2*pi*(t - 1/991))            | good        | 1
            cos(2*pi*(t - 616/997))        | sin(2*pi*(t - 616/997)) + 1      | unquantized |
            cos(2*pi*(t - 1/997)) - 3/5    | sin(2*pi*(t - 1/997)) - 4/5      | unquantized |
            cos(2*pi*(t - 1/997)) - 3/5    | sin(2*pi*(t - 1/997)) - 4/5 + 1e-200 | good    | 1
            cos(2*pi*t*300)                | sin(2*pi*t*300)                  | good        | 300
            cos(2*pi*t*5) - 3/5            | (sin(2*pi*t*5) - 4/5)*(2 + c)    | unquantized |
            sin(pi*t) - 1/2                | -s                               | good        | 1
            abs(t - 1/2) - 1/4             | s                                | good        | 1
            t*(1 - t) - 1/8                | s                                | good        | -1
            c                              | max(0, s)                        | fragile     | 1/2
            c                              | max(0, s - 0.3)                  | fragile     | 1/2
            c - 0.1                        | max(0, s - 0.3)                  | fragile     | 1/2
            max(0, c)                      | s + 2*c                          | fragile     | 1/2
            max(0, c - 0.3)                | 2 + s                            | good        | 0
            max(0, c - 0.3)                | s                                | fragile     | 1/2
            exp(c) - 1                     | tanh(s)                          | good        | 1
            exp(c) - 2                     | 3*(exp(c) - 2)                   | unquantized |
            exp(c) - 1                     | log(2 + s)                       | unquantized |
            exp(c) - 2                     | c - log(2)                       | unquantized |
            exp(c) - 2                     | s^2 + log(2)^2 - 1 - 1e-100      | good        | 0
            c                              | nought                           | undecided   |
            nought + c                     | s                                | good        | 1
            nought                         | 2 + s                            | good        | 0
            nought                         | s                                | undecided   |
            exp(c - 1/3) - 1 - (c - 1/3)   | s                                | good        | 0
            sqrt(1 + c) - 1                | s                                | good        | 1
            sqrt(abs(s))                   | c                                | good        | 0
            1/(2 + c) - 1/2                | s                                | good        | -1
            cos(2*pi*t + 3*s)              | sin(2*pi*t + 3*s)                | good        | 1
            sin(2*pi*t + 0.3)^6            | sin(2*pi*t + 0.3)                | unquantized |
            sin(2*pi*t + 0.3)^20           | c                                | good        | 0
            (2 + c)*sin(2*pi*t + 0.3)^8    | sin(2*pi*t + 0.3)                | unquantized |
            cos(2*pi*t + 0.3) - 0.6        | sin(2*pi*t + 0.3) - 0.8          | unquantized |
            c - 3/5                        | (sqrt(11) - sqrt(39))*(s - 4/5)  | unquantized |
            c^21                           | c^21*(s + 2)                     | unquantized |
            c - 1 - 2*sqrt(abs(s)) - s/2   | s                                | unquantized |
            c                              | floor(log((1.2 + s)^2)) - 1/2    | good        | 1
            (exp(c) - 2)^10                | s                                | good        | 0
            (exp(c) - 2)^4                 | c - log(2)                       | unquantized |
            exp(c) + s - 1.9               | (exp(c) + s - 1.9)*(2 + tanh(s)) | unquantized |
            tanh(1000*c) - tanh(999*s)     | tanh(1000*(c + s))               | good        | 1
            tanh(100*c) + 1                | s                                | good        | 0
            c*tanh(100*s) - c              | s + c                            | good        | -1
            erf(40*c) - erf(30*s)          | c + s                            | good        | 1
            1/(1 + exp(-200*c)) - 1/(1 + exp(-200*s)) | c + s                            | good        | 1
            log(2 + tanh(80*c)) - log(2 + tanh(70*s)) | c + s                            | good        | 1
            log(exp(-99000) + 1e-1000*(2 + c)) + log(5e999) | s                                | good        | 1
            exp(-(mod(t, 1) - 0.3)^2/1e-4) - exp(-(mod(t, 1) - 0.7)^2/2e-4) | c | good | -1
            sqrt(max(0, c - 0.3))          | s                                | fragile     | 1/2
            max(-0.5, min(0.5, c))         | max(-0.5, min(0.5, s))           | good        | 1
            t - floor(t) - 0.5             | s + c                            | good        | 1
            mod(3*t, 1) - 0.5              | s                                | unquantized |
            floor(3*c) + 0.5               | s                                | good        | 1
            sign(s)                        | sign(s)                          | good        | -1
            sign(s - 0.3)                  | sign(2*s - 0.6)                  | good        | -1
            sign(s - 0.3)                  | sign(s - 0.3 - 1e-60)            | good        | 0
            sign(sin(2*pi*t + 0.3))        | sign(sin(4*pi*t + 0.6))          | good        | 0
            sign(sin(2*pi*t + 0.3))        | sin(2*pi*t + 0.3)                | fragile     | 0
            max(0, c)                      | sign(c + 0.5)                    | fragile     | 0
            c                              | sign(c)                          | fragile     | 0
            """)
    void decidesHardProtocols(String energy, String barrier, String verdict, String current) {
        Pump pump = Pump.of(twoState(energy, barrier).itinerary());
        assertThat(pump.verdict()).hasToString(verdict);
        if (current != null) {
            assertThat(pump.current().on("a")).isEqualTo(Fractions.parse(current));
        }
    }

    @Test
    void anOpenTieThatDoesNotMatterIsRobust() {
        Model model = Model.builder()
                .node("1", "cos(2*pi*t)")
                .node("2", "0")
                .link("a", "1", "2", "sin(2*pi*t)")
                .link("b", "2", "1", "0")
                .link("c", "1", "2", "5 + atan(2) + atan(1/2) - pi/2")
                .link("d", "1", "2", "5")
                .build();
        Pump pump = Pump.of(model.itinerary());
        assertThat(pump.verdict()).hasToString("robust");
        assertThat(pump.current()).hasToString("{a: 1, b: 1}");
        assertThatThrownBy(() -> model.orderAt(BigFraction.ZERO))
                .isInstanceOf(UndecidedException.class)
                .hasMessageContaining("c, d");
    }

    @Test
    void timesAreFractionsOrDisjointIntervalsThatHoldThem() {
        assertThat(times("cos(2*pi*(t - 1/997)) - 1/2"))
                .extracting(Moment::toString)
                .containsExactly("1003/5982", "4991/5982");
        List<Moment> dip = times("c + 1 - 5e-41");
        BigFraction offset = Fractions.parse("1.5915494309189533577e-21");
        assertThat(BigFraction.of(1, 2).subtract(offset))
                .isBetween(dip.get(0).earliest(), dip.get(0).latest());
        assertThat(BigFraction.of(1, 2).add(offset))
                .isBetween(dip.get(1).earliest(), dip.get(1).latest());
        assertThat(dip.get(0).latest()).isLessThan(dip.get(1).earliest());
    }

    private static List<Moment> times(String energy) {
        return Pump.of(twoState(energy, "s").itinerary()).transfers().stream()
                .map(transfer -> transfer.move().time())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(2*pi*t)^2 + cos(2*pi*t)^2 | 1                                   | true
            cos(4*pi*t)                   | 2*cos(2*pi*t)^2 - 1                 | true
            4*cos(pi/5)                   | 1 + sqrt(5)                         | true
            1/(sqrt(2) + sqrt(3))         | sqrt(3) - sqrt(2)                   | true
            sqrt(45/8)                    | 3*sqrt(2)*sqrt(5)/4                 | true
            cos(2*pi/7) + cos(4*pi/7) + cos(6*pi/7) | -0.5                      | true
            cos(2*pi*t + 0.3)             | sin(pi/2 - 0.3 - 2*pi*t)            | true
            max(t, 1 - t)                 | 1/2 + abs(t - 1/2)                  | true
            max(sin(2*pi*t), 0.3)         | max(0.3, sin(2*pi*t))               | true
            -2^2 + 2^3^2                  | 508                                 | true
            8^(2/3)                       | 4                                   | true
            A + B                         | B + A                               | true
            cos(-sin(2*pi*t))             | cos(sin(2*pi*t))                    | true
            log(4)                        | 2*log(2)                            | true
            -log(2*exp(-t))               | t - log(2)                          | true
            log(sqrt(2))                  | log(2)/2                            | true
            log10(1000)                   | 3                                   | true
            exp(2*log(2 + t))             | (2 + t)^2                           | true
            2^(1/3)*2^(1/6)               | sqrt(2)                             | true
            sqrt(17)*sqrt(19)             | sqrt(323)                           | true
            cosh(t)^2 - sinh(t)^2         | 1                                   | true
            sin(t + 0.3)                  | sin(t)*cos(0.3) + cos(t)*sin(0.3)   | true
            4*atan(1)                     | pi                                  | true
            abs(A - B)                    | abs(2*B - 2*A)/2                    | true
            max(B, A)                     | -min(-A, -B)                        | true
            sqrt((t - log(2))^2)          | (t - log(2))*sign(t - log(2))       | true
            max(sin(7*t), max(0.3, t))    | max(max(t, sin(7*t)), 0.3)          | true
            mod(t + 0.25, 1)              | t + 0.25 - (1 + sign(t - 0.75))/2   | true
            sign(cos(2*pi*t) - 0.3)       | sign(cos(2*pi*t) - 0.3 - 1e-30)     | false
            0.3333333                     | 1/3                                 | false
            cos(2*pi*t)                   | cos(2*pi*t) + 1e-900                | false
            cos(2*pi*(t - 1/997))         | cos(2*pi*(t + 1/997))               | false
            """)
    void findsIdentityHoweverItIsSpelled(String first, String second, boolean same) {
        assertThat(TimeFunction.parse(first).equals(TimeFunction.parse(second))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t                     | not periodic
            sin(2*pi*t + 1e-90*t) | by 1e-90
            cos(t)                | by 0.46; a period is t from 0 to 1, so a wave needs 2*pi*t
            exp(-(t - 0.3)^2/0.005) | by 1.52e-8; write mod(t, 1) for t
            floor(2*t)            | not periodic
            sign(t - 1/2)         | not periodic
            1/mod(t, 1)           | divides by zero at t = 0
            mod(t, c)             | divides by zero at t = 1/4
            log(max(0, c - 0.3))  | logarithm of zero
            1/c                   | divides by zero at t = 1/4
            c/c                   | divides by zero
            1/(c - 0.3)^2         | divides by zero near t = 0.2015
            log(c + 1)            | logarithm of zero at t = 1/2
            log(c - 2)            | logarithm of a negative number
            sqrt(c + 1 - 1e-40)   | root of a negative number
            (-2)^t                | negative number
            Ea + c                | free symbol 'Ea'
            """)
    void refusesAFunctionThatIsNotPeriodicOrNotDefined(String energy, String cause) {
        assertThatThrownBy(() -> twoState(energy, "s").itinerary())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void groupsTakeTheNameOfTheirSymbolOrFirstMember() {
        Model model = Model.builder()
                .parameter("p", "1")
                .parameter("q", "2")
                .node("x", "p")
                .node("y", "p")
                .node("p", "q")
                .node("z", "2")
                .node("w", "E")
                .node("v", "E + 1")
                .link("1", "x", "y", "0")
                .link("2", "y", "p", "0")
                .link("3", "p", "z", "0")
                .link("4", "z", "w", "0")
                .link("5", "w", "v", "0")
                .build();
        assertThat(List.of(0, 1, 2, 3))
                .map(model.network().energyGroups()::name)
                .containsExactly("p", "p'", "E", "v");
    }

    @Test
    void manyConstantsAreOrderedExactlyWhereDoublesCannotTellThemApart() {
        ModelBuilder builder = Model.builder().node("1", "0").node("2", "1");
        int count = 5000;
        for (int link = 0; link < count; link++) {
            int rank = link * 7 % count;
            builder.link("l" + link, "1", "2", (rank / 10 - 250) + "/3 + " + rank % 10 + "e-40");
        }
        int[] ranks = builder.build().orderAt(BigFraction.ZERO).ranks();
        for (int link = 0; link < count; link++) {
            assertThat(ranks[link]).isEqualTo(link * 7 % count);
        }
    }
}
