package org.talweg.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.core.FileAccess;
import org.talweg.model.Experiment;
import org.talweg.model.ParameterValue;
import org.talweg.model.ProblemSelection;

/** The paths in an experiment, which are relative to the folder of its file. */
public final class Locations {
    private Locations() {}

    /** What a path in the experiment stands for. In an experiment that has no file it is taken as it is. */
    public static Path resolve(EObject part, String written) {
        Path path = FileAccess.path(written);
        return folderOf(part).map(folder -> folder.resolve(path)).orElse(path);
    }

    /** How the experiment refers to a file: relative to its own, if it has one. */
    public static String written(EObject part, Path file) {
        return folderOf(part).map(folder -> relative(folder, file)).orElse(file.toString());
    }

    /** Rewrites the paths for the experiment's new file, so that they lead where they did. */
    public static void move(Experiment experiment, Catalog catalog, Path file) {
        Path folder = ExperimentResource.folderOf(file);
        if (folderOf(experiment).filter(folder::equals).isPresent()) {
            return;
        }
        for (ProblemSelection selection : experiment.getProblems()) {
            Configurations.given(selection.getFolder())
                    .ifPresent(written -> selection.setFolder(moved(selection, written, folder)));
            Optional<Entry> entry =
                    Configurations.given(selection.getId()).flatMap(id -> catalog.find(Kind.PROBLEM, id));
            for (ParameterValue value : selection.getParameters()) {
                if (Configurations.given(value.getName())
                        .flatMap(name -> entry.flatMap(known -> known.findParameter(name)))
                        .filter(parameter -> parameter.type() == Parameter.Type.FILE)
                        .isPresent()) {
                    Configurations.given(value.getValue())
                            .ifPresent(written -> value.setValue(moved(selection, written, folder)));
                }
            }
        }
        ExperimentResource.of(experiment).setFolder(folder);
    }

    /** An absolute path stays so, unless the file lies within the new folder. */
    private static String moved(EObject part, String written, Path folder) {
        Path file = resolve(part, written);
        return FileAccess.path(written).isAbsolute() && !file.startsWith(folder) ? written : relative(folder, file);
    }

    private static String relative(Path folder, Path file) {
        Path target = file.toAbsolutePath().normalize();
        // Out of a folder that is reached through a link, .. leads to the parent of the link's target.
        Path from = target.startsWith(folder) ? folder : real(folder);
        if (!from.getRoot().equals(target.getRoot())) {
            return target.toString();
        }
        return target.equals(from) ? "." : from.relativize(target).toString().replace(File.separatorChar, '/');
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder;
        }
    }

    private static Optional<Path> folderOf(EObject part) {
        return part.eResource() instanceof ExperimentResource resource ? resource.folder() : Optional.empty();
    }
}
