package org.talweg.ui.compare.editor;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Sizes;
import org.talweg.core.Numbers;
import org.talweg.core.run.StoppingRules;
import org.talweg.experiment.Configurations;
import org.talweg.experiment.ProblemChoice;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ProblemSelection;
import org.talweg.model.SolverConfiguration;
import org.talweg.model.Stopping;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.services.CatalogService;

/** Which fields the form of each part has. */
final class PageFields {
    private final CatalogService catalogs;
    private final ExperimentParts parts;

    PageFields(CatalogService catalogs, ExperimentParts parts) {
        this.catalogs = catalogs;
        this.parts = parts;
    }

    /** A key that changes whenever the part needs other fields, so that its page is rebuilt. */
    String layoutKey(EObject part, Optional<Entry> problem) {
        if (part instanceof SolverConfiguration solver) {
            return solver.getId() + " " + chosenSearch(solver) + " "
                    + catalogs.withFolders().hashCode();
        }
        if (part instanceof ProblemSelection selection) {
            return ExperimentParts.choiceOf(selection) + " "
                    + catalogs.withFolders().hashCode() + " "
                    + problem.map(Entry::id)
                    + problem.stream()
                            .flatMap(entry -> entry.parameters().stream())
                            .map(parameter -> parameter.name() + parameter.meaning())
                            .toList();
        }
        return "";
    }

    void fill(FormPage page, EObject part, Optional<Entry> problem) {
        switch (part) {
            case Stopping stopping -> stopping(page);
            case SolverConfiguration solver -> solver(page, solver);
            case ProblemSelection selection -> problem(page, selection, problem);
            default -> general(page);
        }
    }

    private static void general(FormPage page) {
        page.heading("Experiment");
        page.text("Name", Literals.EXPERIMENT__NAME, "", "A title.");
        page.paragraph("Description", Literals.EXPERIMENT__DESCRIPTION);
        page.number("Seed", Literals.EXPERIMENT__SEED, "1", "Seeds the perturbed starts and the noise.");
        page.note("Every solver runs on every problem. Select one on the "
                + "left to set its parameters, or add more from the catalogue.");
    }

    private static void stopping(FormPage page) {
        StoppingRules standard = StoppingRules.DEFAULT;
        page.heading("A run has converged when");
        page.number(
                "Gradient norm ≤",
                Literals.STOPPING__GRADIENT_TOLERANCE,
                Numbers.exact(standard.gradientTolerance()),
                "The bound on the gradient's norm at an iterate.");
        page.enumeration("Norm", Literals.STOPPING__NORM);
        page.check("Relative to the start's gradient", Literals.STOPPING__RELATIVE);
        page.number("or f ≤", Literals.STOPPING__TARGET_VALUE, "no target", "A value that is low enough.");
        page.number(
                "or f − f* ≤",
                Literals.STOPPING__TARGET_GAP,
                "no target",
                "Applies to problems whose minimum f* is known.");
        page.number(
                "or region ≤",
                Literals.STOPPING__REGION_TOLERANCE,
                Numbers.exact(standard.regionTolerance()),
                "The size, relative to max(1, |x|), to which a derivative-free method must close in.");
        page.heading("It stops unconverged at");
        page.number(
                "Iterations",
                Literals.STOPPING__MAX_ITERATIONS,
                Long.toString(standard.maxIterations()),
                "The budget of iterations.");
        page.number(
                "Evaluations",
                Literals.STOPPING__MAX_EVALUATIONS,
                "no limit",
                "The budget of points evaluated, those behind finite differences included.");
        page.number("Seconds", Literals.STOPPING__TIME_LIMIT, "no limit", "The budget of time for each run.");
        page.number("A step ≤", Literals.STOPPING__STEP_TOLERANCE, "no limit", "The largest change in any variable.");
    }

    private void solver(FormPage page, SolverConfiguration solver) {
        Optional<Entry> entry = find(Kind.SOLVER, solver.getId());
        page.heading(entry.map(Entry::name).orElse("Solver"));
        entry.ifPresent(known -> page.note(known.formula()));
        page.choice(
                "Method",
                parts.ids(Kind.SOLVER),
                Configurations.given(solver.getId()).orElse(""),
                () -> solver,
                id -> {
                    solver.setId(id);
                    ParameterFields.dropUndeclared(solver, find(Kind.SOLVER, id));
                    if (find(Kind.SOLVER, id).flatMap(Entry::defaultLineSearch).isEmpty()) {
                        solver.eUnset(Literals.SOLVER_CONFIGURATION__LINE_SEARCH);
                    }
                });
        page.text(
                "Label",
                Literals.SOLVER_CONFIGURATION__LABEL,
                "from its settings",
                "The solver's name in results and charts.");
        ParameterFields.ofPart(page, solver).add(entry, Map.of());
        if (entry.isPresent() && (entry.get().defaultLineSearch().isPresent() || solver.getLineSearch() != null)) {
            lineSearch(page, solver, entry.get());
        }
    }

    private void lineSearch(FormPage page, SolverConfiguration solver, Entry method) {
        String standard = method.defaultLineSearch()
                .map(search -> "default: " + search.id())
                .orElse("none");
        ParameterFields fields = ParameterFields.ofLineSearch(page, solver);
        page.heading("Line search");
        page.choice(
                "Search",
                Stream.concat(Stream.of(standard), parts.ids(Kind.LINE_SEARCH).stream())
                        .toList(),
                chosenSearch(solver).orElse(standard),
                solver::getLineSearch,
                id -> fields.edit(search -> {
                    search.setId(id.equals(standard) ? null : id);
                    ParameterFields.dropUndeclared(search, searchEntry(solver, method));
                }));
        Optional<Entry> search = searchEntry(solver, method);
        fields.add(
                search, search.map(known -> Catalog.preferences(method, known)).orElse(Map.of()));
    }

    private void problem(FormPage page, ProblemSelection selection, Optional<Entry> entry) {
        page.heading(entry.map(Entry::name).orElse("Problems"));
        entry.ifPresent(known -> page.note(known.formula()));
        page.choice("Problem", parts.problemChoices(), ExperimentParts.choiceOf(selection), () -> selection, choice -> {
            parts.choose(selection, choice);
            // Without the user's folders, so that no file is read here.
            ParameterFields.dropUndeclared(selection, catalogs.declared().find(Kind.PROBLEM, choice));
        });
        source(page, selection);
        Optional<Sizes> sizes = entry.flatMap(Entry::sizes);
        page.text(
                "Sizes",
                Literals.PROBLEM_SELECTION__SIZES,
                sizes.map(n -> Integer.toString(n.standard())).orElse("standard"),
                "Values of n, such as 10 100 1000. "
                        + sizes.map(n -> "n must be " + n.allowed() + ".")
                                .orElse("Problems of fixed size run once, at their own."));
        ParameterFields.ofPart(page, selection).add(entry, Map.of());
        page.text(
                "Start",
                Literals.PROBLEM_SELECTION__START,
                "standard",
                "Numbers such as -1.2, 1. A shorter pattern is repeated.");
        page.text(
                "Start scales",
                Literals.PROBLEM_SELECTION__START_SCALES,
                "1",
                "Factors for the start, such as 1 10 100.");
        page.number(
                "Perturbed starts",
                Literals.PROBLEM_SELECTION__PERTURBED_STARTS,
                "0",
                "How many seeded random starts to add around each start.");
        page.number(
                "Scale of f",
                Literals.PROBLEM_SELECTION__OBJECTIVE_SCALE,
                "1",
                "A factor for f. The tolerances on f and its gradient are scaled alike.");
        page.number(
                "Noise",
                Literals.PROBLEM_SELECTION__NOISE,
                "0",
                "The largest relative error of f and each g_i, such as 1e-6. Runs are judged without it.");
        page.check("Use finite differences", Literals.PROBLEM_SELECTION__FINITE_DIFFERENCES);
    }

    /** A field that does not apply is shown all the same if the file has a value for it, so that it can be cleared. */
    private void source(FormPage page, ProblemSelection selection) {
        boolean whole = Configurations.given(selection.getCollection()).isPresent();
        boolean ofFiles =
                ProblemChoice.folderCollection(selection, catalogs.declared()).isPresent();
        if (!whole || selection.getLabel() != null) {
            page.text(
                    "Label", Literals.PROBLEM_SELECTION__LABEL, "from its settings", "The problem's name in results.");
        }
        if (ofFiles || selection.getFolder() != null) {
            page.text("Folder", Literals.PROBLEM_SELECTION__FOLDER, "as set in the File menu", "Where the files are.");
            page.browse(() -> FileDialogs.askForFolder("Choose the Folder"), selection::setFolder);
        }
        if (ofFiles && whole || selection.getClassification() != null) {
            page.text(
                    "Classification",
                    Literals.PROBLEM_SELECTION__CLASSIFICATION,
                    "any",
                    "How the files' classification begins, such as SUR2-..-V. A dot is any character, and * any run.");
        }
    }

    private static Optional<String> chosenSearch(SolverConfiguration solver) {
        return Optional.ofNullable(solver.getLineSearch()).flatMap(search -> Configurations.given(search.getId()));
    }

    private Optional<Entry> searchEntry(SolverConfiguration solver, Entry method) {
        return Configurations.lineSearchId(solver, method).flatMap(id -> find(Kind.LINE_SEARCH, id));
    }

    private Optional<Entry> find(Kind kind, @Nullable String id) {
        return Configurations.given(id).flatMap(known -> catalogs.withFolders().find(kind, known));
    }
}
