package org.talweg.ui.fit;

import java.nio.file.Path;
import java.util.List;
import org.talweg.catalog.Spec;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.fit.model.Settings;
import org.talweg.model.Experiment;
import org.talweg.model.ExperimentFactory;
import org.talweg.model.ParameterValue;
import org.talweg.model.ProblemSelection;
import org.talweg.model.SolverConfiguration;

/** Makes the experiment that compares solvers on a fit. */
final class SolverComparison {
    private static final List<String> SOLVERS = List.of("levenberg-marquardt", "gauss-newton", "bfgs", "nelder-mead");

    private SolverComparison() {}

    static Experiment of(Path table, Settings settings) {
        Experiment experiment = ExperimentFiles.create();
        for (String id : SOLVERS) {
            SolverConfiguration solver = ExperimentFactory.eINSTANCE.createSolverConfiguration();
            solver.setId(id);
            experiment.getSolvers().add(solver);
        }
        Spec spec = new Spec("fit", settings.byKey()).with("data", table.toString());
        ProblemSelection problem = ExperimentFactory.eINSTANCE.createProblemSelection();
        problem.setId(spec.id());
        spec.settings().forEach((name, text) -> {
            ParameterValue value = ExperimentFactory.eINSTANCE.createParameterValue();
            value.setName(name);
            value.setValue(text);
            problem.getParameters().add(value);
        });
        experiment.getProblems().add(problem);
        return experiment;
    }
}
