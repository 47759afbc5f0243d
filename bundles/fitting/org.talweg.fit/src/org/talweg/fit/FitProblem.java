package org.talweg.fit;

import java.util.List;
import org.talweg.catalog.Catalog;
import org.talweg.core.ContentCache;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;
import org.talweg.core.problem.ProblemWrapper;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Fitter;

/** {@code fit}: a fit's residual sum of squares, as a problem for experiments. */
public final class FitProblem extends ProblemWrapper {
    private static final ContentCache<List<Object>, Prepared> PREPARED = new ContentCache<>();

    private record Prepared(Regression regression, double[] start) {}

    /** Creates the problem from its declared parameters. The catalogue serves the search for a start. */
    public FitProblem(Parameters parameters, Catalog catalog) {
        super(sumOfSquares(parameters, catalog));
    }

    private static Problem sumOfSquares(Parameters parameters, Catalog catalog) {
        InputFile file = parameters.file("data");
        Settings settings = Settings.of(key -> parameters.has(key) ? parameters.text(key) : "");
        Prepared prepared = PREPARED.get(List.of(file, settings), () -> {
            Regression regression = new Regression(settings.read(file.path()), settings);
            if (regression.free().length == 0) {
                throw new InputException("every parameter is fixed");
            }
            return new Prepared(regression, new Fitter(catalog, regression, "", () -> false).start());
        });
        return Fitter.problem(prepared.regression, prepared.start, parameters.flag("eliminate"));
    }

    /** All of them, since no value is changed. */
    @Override
    protected boolean forwards(Class<?> ability) {
        return true;
    }
}
