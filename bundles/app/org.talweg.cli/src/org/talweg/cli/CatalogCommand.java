package org.talweg.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Classification;
import org.talweg.catalog.Entry;
import org.talweg.catalog.internal.CatalogInternals;
import org.talweg.experiment.Plan;
import picocli.CommandLine.Option;

/** A command that works with problems, and so with the user's folder of SIF files. */
abstract class CatalogCommand extends Subcommand {
    static final String CUTEST = "cutest";

    private static final int MOST_NOTES = 20;

    @Option(
            names = "--sif-dir",
            paramLabel = "DIR",
            description = "The folder of the problems cutest:NAME, in place of that of 'talweg config sif-dir'.")
    @Nullable
    Path sifFolder;

    @Override
    final Catalog loadCatalog() {
        Catalog installed = super.loadCatalog();
        return given(sifFolder)
                .map(folder -> from("--sif-dir", () -> installed.withFolder(CUTEST, folder)))
                .orElseGet(() -> installed.withUserFolders(this::warn));
    }

    /**
     * Prints the warnings of a plan from that file, and throws its errors. No signature here names a class of the
     * model, since picocli would load it, and so start EMF, for every command.
     */
    final Plan checked(Plan plan, Path file) {
        plan.findings().stream().filter(finding -> !finding.isError()).forEach(finding -> warn(finding.placedIn(file)));
        plan.requireRunnable(file);
        return plan;
    }

    /** The entries whose classification fits, without the files that cannot be used, which get a note. */
    final List<Entry> usable(List<Entry> entries, @Nullable String classification) {
        List<Entry> selected = given(classification)
                .map(pattern -> from("--classification", () -> new Classification(pattern))
                        .select(entries))
                .orElse(entries);
        List<String> notes = selected.stream()
                .flatMap(entry -> CatalogInternals.skipNote(entry).stream())
                .toList();
        notes.stream().limit(MOST_NOTES).forEach(this::warn);
        if (notes.size() > MOST_NOTES) {
            warn("and " + (notes.size() - MOST_NOTES) + " more are skipped; 'talweg describe ID' says why");
        }
        return selected.stream().filter(entry -> entry.refusal().isEmpty()).toList();
    }
}
