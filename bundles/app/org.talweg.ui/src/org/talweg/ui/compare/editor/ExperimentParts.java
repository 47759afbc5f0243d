package org.talweg.ui.compare.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.experiment.Configurations;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.experiment.ProblemChoice;
import org.talweg.model.Configuration;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentFactory;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ProblemSelection;
import org.talweg.model.SolverConfiguration;
import org.talweg.ui.common.services.CatalogService;

/** Makes the solvers and problems that a user adds to an experiment. */
final class ExperimentParts {
    private static final String COLLECTION_PREFIX = "collection ";

    private final CatalogService catalogs;

    ExperimentParts(CatalogService catalogs) {
        this.catalogs = catalogs;
    }

    /** What a new experiment holds. */
    Experiment newExperiment() {
        Experiment experiment = ExperimentFiles.create();
        add(experiment, solver("bfgs"));
        add(experiment, solver("lbfgs"));
        add(experiment, problems(COLLECTION_PREFIX + "mgh"));
        return experiment;
    }

    static SolverConfiguration solver(String id) {
        SolverConfiguration solver = ExperimentFactory.eINSTANCE.createSolverConfiguration();
        solver.setId(id);
        return solver;
    }

    /** The selection that one of the {@link #problemChoices} stands for. */
    ProblemSelection problems(String choice) {
        ProblemSelection selection = ExperimentFactory.eINSTANCE.createProblemSelection();
        choose(selection, choice);
        return selection;
    }

    List<String> ids(Kind kind) {
        return catalogs.withFolders().entries(kind).stream().map(Entry::id).toList();
    }

    List<String> problemChoices() {
        return Stream.concat(
                        catalogs.withFolders().collections().stream().map(COLLECTION_PREFIX::concat),
                        ids(Kind.PROBLEM).stream())
                .toList();
    }

    static String choiceOf(ProblemSelection selection) {
        return Configurations.given(selection.getCollection())
                .map(COLLECTION_PREFIX::concat)
                .or(() -> Configurations.given(selection.getId()))
                .orElse("");
    }

    void choose(ProblemSelection selection, String choice) {
        boolean isCollection = choice.startsWith(COLLECTION_PREFIX);
        selection.eUnset(isCollection ? Literals.CONFIGURATION__ID : Literals.PROBLEM_SELECTION__COLLECTION);
        if (isCollection) {
            selection.eUnset(Literals.PROBLEM_SELECTION__LABEL);
            selection.setCollection(choice.substring(COLLECTION_PREFIX.length()));
        } else {
            selection.setId(choice);
        }
        boolean ofFiles =
                ProblemChoice.folderCollection(selection, catalogs.declared()).isPresent();
        if (!ofFiles) {
            selection.eUnset(Literals.PROBLEM_SELECTION__FOLDER);
        }
        if (!ofFiles || !isCollection) {
            selection.eUnset(Literals.PROBLEM_SELECTION__CLASSIFICATION);
        }
    }

    private boolean takesFormulas(String id) {
        return catalogs.declared()
                .find(Kind.SOLVER, id)
                .filter(Entry::takesFormulas)
                .isPresent();
    }

    /** Adds a solver or problem at the end. A solver whose name is taken gets a number. */
    void add(Experiment experiment, Configuration addition) {
        if (addition instanceof SolverConfiguration solver) {
            Set<String> taken =
                    experiment.getSolvers().stream().map(Configurations::label).collect(Collectors.toSet());
            // A copied formula is about to be changed, so the copy's label must not quote it.
            String name = Configurations.given(solver.getLabel())
                    .or(() -> Configurations.given(solver.getId()).filter(this::takesFormulas))
                    .orElse(Configurations.label(solver));
            for (int number = 2; taken.contains(Configurations.label(solver)); number++) {
                solver.setLabel(name + " (" + number + ")");
            }
            experiment.getSolvers().add(solver);
        } else {
            experiment.getProblems().add((ProblemSelection) addition);
        }
    }
}
