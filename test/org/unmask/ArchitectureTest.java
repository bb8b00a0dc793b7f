package org.unmask;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unmask.inference.Model;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.model.ModelKinds;
import org.unmask.testing.Product;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = Product.CLASSES;

    /** The top-level packages, lowest first. Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "execution",
            "message",
            "setting",
            "numerics",
            "life",
            "inference",
            "system",
            "table",
            "result",
            "data",
            "kind",
            "model",
            "task",
            "report",
            "cli",
            "knime");

    private static final List<String> FRONT_ENDS = List.of("cli", "knime");

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }

    /** The folder of the model that a class belongs to; empty for any other class. */
    private static String model(JavaClass type) {
        String[] path = type.getPackageName().split("\\.");
        return path.length > 3 && path[2].equals("model") ? path[3] : "";
    }

    private static Stream<JavaClass> belowFrontEnds() {
        return PRODUCT.stream().filter(type -> !FRONT_ENDS.contains(layer(type)));
    }

    private static Stream<Dependency> dependencies(Stream<JavaClass> classes) {
        return classes.flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.unmask."));
    }

    @Test
    void layersDependOnlyDownwards() {
        assertThat(PRODUCT.stream().map(ArchitectureTest::layer).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
        assertThat(dependencies(PRODUCT.stream())
                        .filter(use -> LAYERS.indexOf(layer(use.getTargetClass()))
                                > LAYERS.indexOf(layer(use.getOriginClass()))))
                .isEmpty();
        noClasses()
                .that()
                .resideInAPackage("org.unmask.knime..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unmask.cli..")
                .check(PRODUCT);
    }

    /** Every package is a slice of its own, so a cycle between a package and one inside it counts too. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("org.unmask.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void outsideItsFolderAndTheFrontEndsOnlyTheRegistryNamesAModel() {
        assertThat(dependencies(belowFrontEnds().filter(type -> !type.isEquivalentTo(ModelKinds.class)))
                        .filter(use -> !model(use.getTargetClass()).isEmpty()
                                && !model(use.getTargetClass()).equals(model(use.getOriginClass()))))
                .isEmpty();
        assertThat(PRODUCT.stream()
                        .map(ArchitectureTest::model)
                        .filter(folder -> !folder.isEmpty())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        ModelKinds.all().stream().map(ModelKind::id).toList());
    }

    @Test
    void noSharedCodeAsksWhichModelItHas() throws IOException {
        assertThat(belowFrontEnds()
                        .filter(type -> model(type).isEmpty())
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Model.class)))
                .isEmpty();
        String ids = ModelKinds.all().stream().map(ModelKind::id).collect(Collectors.joining("|"));
        assertThat(matches("\"(" + ids + ")\"|\\(\\w*Model\\) [\\w(]", "model", "cli", "knime"))
                .isEmpty();
    }

    /** Elsewhere a family is known by its parameters' roles and its traits, so that a new one needs no other edit. */
    @Test
    void onlyDefaultsAndTheModelsThatNeedOneNameAFamily() {
        assertThat(belowFrontEnds()
                        .filter(type -> !layer(type).equals("life"))
                        .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                        .filter(access -> access.getTargetOwner().isEquivalentTo(Families.class))
                        .map(JavaFieldAccess::getOriginOwner)
                        .map(ArchitectureTest::model)
                        .distinct())
                .isSubsetOf("masked", "equivalent");
    }

    @Test
    void belowTheFrontEndsAFlagStandsOnlyInItsDeclaration() throws IOException {
        // A declaration's text starts with its flag.
        assertThat(matches("[^\"\\w\\[\\])]--[a-z][a-z-]+", "cli", "knime", "setting"))
                .isEmpty();
    }

    /** Where the pattern stands in the source, outside some layers. */
    private static List<String> matches(String pattern, String... exempt) throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : sources()) {
            if (!List.of(exempt).contains(file.getName(3).toString())) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(text -> found.add(file.getFileName() + ": " + text));
            }
        }
        return found;
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    @Test
    void everyPackageSaysWhatBelongsInIt() throws IOException {
        assertThat(sources().stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct()
                        .filter(Files::notExists))
                .isEmpty();
    }

    @Test
    void noNameStandsForTwoClasses() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachLibraryStaysWithItsLayer() {
        confine(List.of("org.knime..", "org.eclipse..", "org.osgi.."), "org.unmask.knime..");
        confine(List.of("picocli..", "de.siegmar.."), "org.unmask.cli..");
        confine(List.of("org.jfree.."), "org.unmask.report..");
        confine(List.of("com.google.gson.."), "org.unmask.kind.storage", "org.unmask.task.storage");
    }

    @Test
    void onlyFrontEndsTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.unmask.knime..", "org.unmask.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.File.*")
                .check(PRODUCT);
    }

    private static void confine(List<String> libraries, String... homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(homes)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries.toArray(String[]::new))
                .check(PRODUCT);
    }
}
