package org.talweg.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;

/** Writes down what the running product offers: the facts of the baseline, and the reference pages. */
public final class Survey {
    private Survey() {}

    /** Fills the folders {@code baseline} and {@code reference} there. The samples are commands, one a line. */
    public static void write(Path samples, Path folder) throws Exception {
        Catalog catalog = Catalog.load();
        Path baseline = Files.createDirectories(folder.resolve("baseline"));
        ApiFacts.of(bundles()).write(baseline.resolve("api.txt"));
        IdFacts.of(catalog).write(baseline.resolve("ids.txt"));
        SchemaFacts.of(bundles()).write(baseline.resolve("schemas.txt"));
        CommandFacts.all().write(baseline.resolve("commands.txt"));
        OutputFacts.of(samples).write(baseline.resolve("output.txt"));
        Path reference = Files.createDirectories(folder.resolve("reference"));
        for (Kind kind : Kind.values()) {
            ReferencePage page = new ReferencePage(kind, catalog.entries(kind));
            Files.writeString(reference.resolve(page.fileName()), page.text());
        }
    }

    private static List<Bundle> bundles() {
        return Arrays.stream(FrameworkUtil.getBundle(Platform.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.talweg."))
                .toList();
    }
}
