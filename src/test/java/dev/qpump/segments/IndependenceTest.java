package dev.qpump.segments;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Segments check the engine, so they must owe it nothing but the groups, the typed functions and the solver. */
class IndependenceTest {
    private static final JavaClasses SEGMENTS = new ClassFileImporter()
            .withImportOption((ImportOption) location -> location.contains(Cover.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .getPath()))
            .importPackages("dev.qpump.segments");

    private static final Set<String> PLAIN_DATA =
            Set.of("network", "energies", "barriers", "energyOf", "barrierOf", "parameters");

    private static boolean isOfTheEngine(JavaClass type) {
        String name = type.getPackageName();
        boolean asTyped = name.equals("dev.qpump.protocol.internal.parsing")
                || type.getSimpleName().equals("AsTyped")
                || type.isEquivalentTo(Model.class)
                || type.isEquivalentTo(TimeFunction.class);
        return (name.startsWith("dev.qpump.protocol") && !asTyped)
                || name.startsWith("dev.qpump.discriminant")
                || (name.startsWith("dev.qpump.pump") && !type.getSimpleName().equals("Verdict"));
    }

    private static boolean asksTheEngine(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(TimeFunction.class)
                || (access.getTargetOwner().isEquivalentTo(Model.class) && !PLAIN_DATA.contains(access.getName()));
    }

    @Test
    void nothingUsesTheNormalFormTheRootsOrTheReduction() {
        noClasses()
                .should()
                .dependOnClassesThat(describe("are of the engine", IndependenceTest::isOfTheEngine))
                .orShould()
                .accessTargetWhere(describe("the engine answers", IndependenceTest::asksTheEngine))
                .check(SEGMENTS);
    }

    @Test
    void onlyTheMarginIsToldTheVerdict() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Margin.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.qpump.pump..")
                .check(SEGMENTS);
    }

    @Test
    void enclosuresNeedNoNetworkAndNoSolver() {
        noClasses()
                .that()
                .resideInAnyPackage("..interval", "..typed")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.qpump.network..", "dev.qpump.trees..", "dev.qpump.exact.internal..", "dev.qpump.protocol")
                .check(SEGMENTS);
    }
}
