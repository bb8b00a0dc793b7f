package org.unmask;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Data flows one way: a front end calls an analysis, which calls the core, and the report draws the result. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.unmask");

    @Test
    void layersDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("front ends")
                .definedBy("org.unmask.knime..", "org.unmask.cli..")
                .layer("report")
                .definedBy("org.unmask.report..")
                .layer("analysis")
                .definedBy("org.unmask.analysis..")
                .layer("core")
                .definedBy("org.unmask.core..")
                .whereLayer("front ends")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("front ends")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void eachLibraryStaysWithItsLayer() {
        confine("org.unmask.knime..", "org.knime..", "org.eclipse..", "org.osgi..", "org.unmask.knime..");
        confine("org.unmask.cli..", "picocli..", "de.siegmar..", "org.unmask.cli..");
        confine("org.unmask.report..", "org.jfree..");
        confine("org.unmask.analysis.model..", "com.google.gson..");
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

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.unmask.core.(*)..").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("org.unmask.analysis.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    private static void confine(String home, String... used) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }
}
