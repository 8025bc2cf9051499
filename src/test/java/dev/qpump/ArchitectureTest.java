package dev.qpump;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.qpump.internal.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "internal",
            "exact",
            "network",
            "trees",
            "pump",
            "discriminant",
            "protocol",
            "certificate",
            "segments",
            "proof",
            "symbolic",
            "thermal",
            "limit",
            "sweep",
            "io",
            "verify",
            "output",
            "explore",
            "report",
            "cli");
    private static final List<String> CORE = LAYERS.subList(0, LAYERS.indexOf("protocol"));

    private static final Pattern UNPROMISED = Pattern.compile("dev\\.qpump(\\.\\w+)*\\.(internal|cli)\\.");

    /** Instructions on floats and doubles, and descriptors that mention one. */
    private static final Pattern FLOATING_POINT = Pattern.compile(
            "(?m)^\\s+\\d+: ([fd](a?load|a?store|const|add|sub|mul|div|rem|neg|cmp|return|2)|[il]2[fd]).*"
                    + "|// (float|double) .*|// \\w*Method .*\\)\\[*[DF]$");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(BadInputException.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.qpump." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void everyClassIsInOneOfTheLayers() {
        classes()
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .orShould()
                .resideInAPackage("dev.qpump")
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatItsJobIs() {
        Set<String> names = CLASSES.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
        assertThat(names)
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .startsWith("/**")
                        .contains("@NullMarked"));
    }

    @Test
    void nothingPromisedMentionsWhatIsNot() {
        List<String> signatures = new ArrayList<>();
        CLASSES.stream()
                .map(JavaClass::reflect)
                .filter(ArchitectureTest::isPromised)
                .forEach(type -> {
                    signatures.add(
                            type.getName() + " " + type.getGenericSuperclass() + List.of(type.getGenericInterfaces()));
                    Stream.of(type.getMethods()).map(Method::toGenericString).forEach(signatures::add);
                    Stream.of(type.getConstructors())
                            .map(Constructor::toGenericString)
                            .forEach(signatures::add);
                    Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
                });
        assertThat(signatures).anyMatch(signature -> signature.contains("Pump.current()"));
        assertThat(signatures.stream().filter(UNPROMISED.asPredicate())).isEmpty();
    }

    private static boolean isPromised(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !UNPROMISED.matcher(type.getName()).find()
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    @Test
    void aNameStandsForOneClass() {
        Set<String> seen = new HashSet<>();
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !seen.add(name) && !name.equals("package-info")))
                .isEmpty();
    }

    @Test
    void proofsAreCheckedWithoutTheSolverTheReductionOrTheSearch() {
        List<String> untrusted = List.of(
                "trees",
                "pump",
                "exact.internal",
                "protocol.internal.forms",
                "protocol.internal.roots",
                "protocol.internal.reduction",
                "segments.internal.search",
                "segments.internal.minor",
                "proof.internal.making");
        noClasses()
                .that()
                .resideInAPackage("dev.qpump.proof.internal.checking..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(untrusted))
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("DominantMatrix")
                .check(CLASSES);
    }

    @Test
    void certificatesAreCheckedWithoutTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("dev.qpump.certificate..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("trees", "pump", "discriminant", "protocol")))
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("DominantMatrix")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("dev.qpump.exact.internal..")
                .check(CLASSES);
    }

    @Test
    void theCoreNeitherReadsNorPrints() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .and()
                .doNotBelongToAnyOf(AtomicFile.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void theCoreDoesNotUseTheFileWriter() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE.subList(1, CORE.size())))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(AtomicFile.class)
                .check(CLASSES);
    }

    @Test
    void theCoreHasNoFloatingPoint() throws IOException, URISyntaxException {
        assertThat(floatingPointIn(CORE)).isEmpty();
        assertThat(floatingPointIn(List.of("protocol")))
                .as("the scan finds doubles where there are some")
                .isNotEmpty();
    }

    private static List<String> floatingPointIn(List<String> packages) throws IOException, URISyntaxException {
        Path root = Path.of(BadInputException.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
        try (Stream<Path> files = Files.walk(root.resolve("dev/qpump"))) {
            files.filter(file -> file.toString().endsWith(".class"))
                    .filter(file ->
                            packages.stream().anyMatch(name -> file.startsWith(root.resolve("dev/qpump/" + name))))
                    .forEach(file -> arguments.add(file.toString()));
        }
        StringWriter code = new StringWriter();
        PrintWriter writer = new PrintWriter(code);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, arguments.toArray(String[]::new)))
                .isZero();
        return FLOATING_POINT
                .matcher(code.toString())
                .results()
                .map(match -> match.group())
                .toList();
    }
}
