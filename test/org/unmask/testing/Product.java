package org.unmask.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.unmask.cli.Main;

/** The product's compiled classes, read as files so that those which need KNIME are among them. */
public final class Product {
    public static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private Product() {}
}
