package dev.qpump.verify;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.SavedFile;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.testing.Cli;
import dev.qpump.verify.Finding.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerificationTest {
    private static final String PUMP = """
            nodes: [{id: 1, energy: %s*cos(2*pi*t)}, {id: 2, energy: 0}]
            links:
              - {id: a, from: 1, to: 2, barrier: %<s*sin(2*pi*t)}
              - {id: %s, from: 2, to: 1, barrier: 0, weight: %s}
            """;

    private final Model twoState = ModelFile.read(Path.of(example("two-state"))).model();

    @Test
    void withoutAClaimTheRoutesAreComparedWithTheEngine() {
        Findings findings = Verification.of(twoState, Claim.NONE).findings();
        assertThat(findings).hasToString("the engine's answer holds");
        assertThat(findings.all()).extracting(Finding::status).containsOnly(Status.HOLDS);
        assertThatThrownBy(findings.all()::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aWrongClaimFailsOnEachLink() {
        Findings findings = Verification.of(twoState, Claim.of(null, Current.zero(twoState.network())))
                .findings();
        assertThat(findings.hold()).isFalse();
        assertThat(findings.named("segments").differences())
                .containsExactly(new Difference("current", "a", "0", "1"), new Difference("current", "b", "0", "1"));
    }

    @Test
    void theNumericRouteGoesAsColdAsTheMarginAsks() {
        ModelFile shallow = ModelFile.parse(PUMP.formatted("1e-5", "b", "2"));
        assertThat(Verification.of(shallow, Verification.Option.NUMERIC)
                        .findings()
                        .named("numeric")
                        .status())
                .isEqualTo(Status.HOLDS);
    }

    @Test
    void aTableGetsOnlyTheChosenSteps() {
        SavedFile table = SavedFile.read(Path.of("testdata/tables/petersen-walls.json"));
        assertThat(Check.of(table, Check.TableStep.CONSERVATION).all())
                .extracting(Finding::status)
                .containsExactly(Status.HOLDS, Status.SKIPPED, Status.SKIPPED);
    }

    /** Written out, the weight and its potential are longer than a typed number may be, and the id is a long key. */
    @Test
    void whatIsWrittenIsReadBackAtAnyLength(@TempDir Path folder) {
        String model = PUMP.formatted("1", "b".repeat(60_000), "0." + "0".repeat(199_900) + "1e-1000");
        Path certificate = folder.resolve("certificate.json");
        assertThat(Cli.withInput(model, "verify", "-", "--certificate", certificate)
                        .status())
                .isZero();
        assertThat(Cli.run("check", certificate).status()).isZero();
        assertThat(Cli.withInput(Cli.withInput(model, "prove", "-").out(), "check", "-")
                        .status())
                .isZero();
    }
}
