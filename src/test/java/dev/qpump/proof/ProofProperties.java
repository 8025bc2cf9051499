package dev.qpump.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.io.ProofFile;
import dev.qpump.io.SavedFile;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.NoCoverException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ProofProperties {
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static Model model(TypedModels typed) {
        return ModelFile.parse(typed.toString()).model();
    }

    private static boolean isGoodOrRobust(Pump pump) {
        return pump.verdict().compareTo(Verdict.ROBUST) <= 0;
    }

    private static byte[] written(Proof proof) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ProofFile.write(proof, file);
        return file.toByteArray();
    }

    private static Proof read(byte[] file) {
        return SavedFile.read(new ByteArrayInputStream(file), "proof").proof().orElseThrow();
    }

    @Property(tries = 50, seed = "12")
    void aProofHoldsAndGivesTheEnginesCurrent(@ForAll("seeds") long seed) throws IOException {
        TypedModels typed = TypedModels.of(new Random(seed));
        Model model = model(typed);
        Pump pump = Pump.of(model.itinerary());
        Assume.that(pump.verdict() != Verdict.UNDECIDED);
        if (!isGoodOrRobust(pump)) {
            assertThatThrownBy(() -> Proof.of(model), typed.toString()).isInstanceOf(NoCoverException.class);
            return;
        }
        Proof proof = read(written(Proof.of(model)));
        assertThat(proof.firstFault()).as(typed.toString()).isEmpty();
        assertThat(proof.current().toMap())
                .as(typed.toString())
                .isEqualTo(pump.current().toMap());
        Statistics.collect(proof.current().isZero());
        Statistics.coverage(coverage -> coverage.check(false).count(count -> count >= 10));
    }

    /** The forger's best move: keep the segments of a true proof, and put in another model. */
    @Property(tries = 60, seed = "13")
    void aProofThatHoldsForAnotherModelIsTrueOfIt(@ForAll("seeds") long seed) throws IOException {
        Random random = new Random(seed);
        TypedModels typed = TypedModels.of(random);
        Assume.that(isGoodOrRobust(Pump.of(model(typed).itinerary())));
        Model other = model(typed.changed(random));
        JsonMapper json = JsonMapper.shared();
        ObjectNode file = (ObjectNode) json.readTree(written(Proof.of(model(typed))));
        file.set("model", json.readTree(ModelWriter.json(other, Claim.NONE)));
        Proof forged = read(json.writeValueAsBytes(file));
        boolean holds = forged.firstFault().isEmpty();
        if (holds) {
            Pump pump = Pump.of(other.itinerary());
            assertThat(pump.verdict()).isIn(Verdict.GOOD, Verdict.ROBUST);
            assertThat(forged.current().toMap()).isEqualTo(pump.current().toMap());
        }
        Statistics.collect(holds);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count >= 8);
            coverage.check(false).count(count -> count >= 20);
        });
    }
}
