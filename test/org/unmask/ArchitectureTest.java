package org.unmask;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.unmask.cli.Main;

/** Data flows one way: a front end calls an analysis, which calls the core, and the report draws the result. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void eachLibraryStaysWithItsLayer() {
        confine("org.unmask.knime..", "org.knime..", "org.eclipse..", "org.osgi..", "org.unmask.knime..");
        confine("org.unmask.cli..", "picocli..", "de.siegmar..", "org.unmask.cli..");
        confine("org.unmask.report..", "org.jfree..");
        confine("org.unmask.task.storage..", "com.google.gson..");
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
