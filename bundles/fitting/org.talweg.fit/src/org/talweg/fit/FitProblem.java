package org.talweg.fit;

import java.util.List;
import java.util.Optional;
import org.talweg.core.ContentCache;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Fitter;

/** {@code fit}: a fit's residual sum of squares, as a problem for experiments. */
public final class FitProblem implements Problem {
    private static final ContentCache<List<Object>, Prepared> PREPARED = new ContentCache<>();

    private final Problem problem;

    private record Prepared(Regression regression, double[] start) {}

    /** Creates the problem from its declared parameters. */
    public FitProblem(Parameters parameters) {
        InputFile file = parameters.file("data");
        Settings settings = Settings.of(key -> parameters.has(key) ? parameters.text(key) : "");
        Prepared prepared = PREPARED.get(List.of(file, settings), () -> {
            Regression regression = new Regression(settings.read(file.path()), settings);
            if (regression.free().length == 0) {
                throw new InputException("every parameter is fixed");
            }
            return new Prepared(regression, Fitter.startOf(regression));
        });
        problem = Fitter.problem(prepared.regression, prepared.start, parameters.flag("eliminate"));
    }

    @Override
    public int dimension() {
        return problem.dimension();
    }

    @Override
    public double[] start() {
        return problem.start();
    }

    @Override
    public double value(double[] x) {
        return problem.value(x);
    }

    @Override
    public <T> Optional<T> ability(Class<T> type) {
        return problem.ability(type);
    }
}
