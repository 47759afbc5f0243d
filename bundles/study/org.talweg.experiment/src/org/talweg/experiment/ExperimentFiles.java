package org.talweg.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.talweg.catalog.Catalog;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.WholeFile;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentFactory;

/** Reads and writes {@code .experiment} files. Every failure is an {@link InputException} that names the file. */
public final class ExperimentFiles {
    /** The extension of the files, with its dot. */
    public static final String EXTENSION = ".experiment";

    /** The current format, which the model's namespace also names, and the steps from earlier ones. */
    public static final Migrations<String> MIGRATIONS = new Migrations<>(1, Map.of());

    private static final int LARGEST_MEBIBYTES = 64;
    private static final String SQLITE = "SQLite format 3";

    private ExperimentFiles() {}

    /** A new experiment with nothing in it. */
    public static Experiment create() {
        Experiment experiment = ExperimentFactory.eINSTANCE.createExperiment();
        new ExperimentResource().getContents().add(experiment);
        return experiment;
    }

    /** Reads a file. Whether its ids and values make sense is for a {@link Plan} to say. */
    public static Experiment load(Path file) {
        Experiment experiment = read(file.toString(), bytesOf(file));
        ExperimentResource.of(experiment).setFolder(ExperimentResource.folderOf(file));
        return experiment;
    }

    /** Reads what a file holds; messages call it {@code name}. */
    public static Experiment read(String name, byte[] content) {
        return read(name, content, MIGRATIONS);
    }

    /** The same with a given chain of migrations. An earlier format is migrated in memory. */
    public static Experiment read(String name, byte[] content, Migrations<String> migrations) {
        if (new String(content, 0, Math.min(content.length, SQLITE.length()), StandardCharsets.ISO_8859_1)
                .equals(SQLITE)) {
            throw new InputException(name + " is a database, such as a results file, and not an experiment");
        }
        try {
            return parse(name, XmlText.decode(content), migrations);
        } catch (ExperimentHandler.Damage e) {
            throw new InputException(name + ", " + e.getMessage(), e);
        } catch (IOException e) {
            throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
        }
    }

    private static Experiment parse(String name, String text, Migrations<String> migrations) throws IOException {
        try {
            return new ExperimentResource().read(text, migrations.current());
        } catch (ExperimentHandler.OlderFormat older) {
            // The steps leave the namespace alone.
            return new ExperimentResource().read(migrations.migrate(name, older.format(), text), older.format());
        }
    }

    /** Reads the text that a results file keeps, with its paths relative to the folder of that file. */
    public static Experiment readStored(String text, Path results) {
        Experiment experiment = read("the experiment in " + results, text.getBytes(StandardCharsets.UTF_8));
        ExperimentResource.of(experiment).setFolder(ExperimentResource.folderOf(results));
        return experiment;
    }

    /** The plan of that text. */
    public static Plan planOfStored(String text, Path results, Catalog catalog) {
        return new Plan(readStored(text, results), catalog);
    }

    /** The text of the file that {@link #save} would write. */
    public static String text(Experiment experiment) {
        try {
            return ExperimentResource.of(experiment).write();
        } catch (IOException | RuntimeException e) {
            // EMF throws a bare RuntimeException for a character that XML cannot hold.
            throw new InputException("the experiment cannot be written as XML: " + e.getMessage(), e);
        }
    }

    /** Writes the file whole or not at all. One of an earlier format is first copied to {@link Migrations#backupOf}. */
    public static void save(Experiment experiment, Path file) {
        String text = text(experiment);
        if (Files.isRegularFile(file)) {
            olderFormatOf(file)
                    .ifPresent(format -> FileAccess.replace(Migrations.backupOf(file, format), bytesOf(file)));
        }
        FileAccess.replace(file, text);
    }

    /** Empty if the file has the current format, or is no experiment that this release can read. */
    private static OptionalInt olderFormatOf(Path file) {
        try {
            new ExperimentResource().read(XmlText.decode(bytesOf(file)), MIGRATIONS.current());
            return OptionalInt.empty();
        } catch (ExperimentHandler.OlderFormat older) {
            return OptionalInt.of(older.format());
        } catch (IOException | InputException e) {
            return OptionalInt.empty();
        }
    }

    private static byte[] bytesOf(Path file) {
        return WholeFile.read(file, LARGEST_MEBIBYTES, "an experiment");
    }

    /** Where an experiment's results go unless the user says otherwise: beside it. */
    public static Path resultsBeside(Path file) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("(?i)\\.experiment$", "") + ".results");
    }
}
