package org.talweg.fit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.figure.CurveStyle;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Regression;
import org.talweg.fit.search.Fit;
import org.talweg.formula.syntax.Parser;

/** The pictures of a fit. */
public final class FitFigures {
    private static final int POINTS_OF_A_CURVE = 400;
    /** More dots than this only hide one another. */
    private static final int MOST_DOTS = 4000;

    private static final CurveStyle DATA = CurveStyle.number(0);
    private static final CurveStyle MODEL = CurveStyle.number(1).solid();

    private FitFigures() {}

    /** The curve over the data; with several predictors or none, the data against the fitted values. */
    public static Figure curve(Fit fit) {
        Observations data = fit.regression().observations().thinned(MOST_DOTS);
        double[] x = abscissas(fit, data);
        Figure.Axis across = across(fit, x);
        double[] grid = IntStream.rangeClosed(0, POINTS_OF_A_CURVE)
                .mapToDouble(k -> between(across, k))
                .toArray();
        double[] model = data.predictors().size() == 1 ? fit.predict(List.of(grid), grid.length) : grid;
        // The data set the frame; the curve may widen it, but a pole must not flatten everything else.
        Figure.Axis ofData = Figure.Axis.covering("", Scale.LINEAR, Arrays.stream(data.responses()));
        double height = ofData.max() - ofData.min();
        int[] shown = IntStream.range(0, grid.length)
                .filter(k -> model[k] >= ofData.min() - height && model[k] <= ofData.max() + height)
                .toArray();
        double[] y = Arrays.stream(shown).mapToDouble(k -> model[k]).toArray();
        return new Figure(
                "Data and fitted model",
                across,
                Figure.Axis.covering(
                        responseLabel(fit),
                        Scale.LINEAR,
                        DoubleStream.concat(Arrays.stream(data.responses()), Arrays.stream(y))),
                List.of(
                        new Figure.Curve("data", DATA, x, data.responses(), Figure.Mark.DOTS),
                        new Figure.Curve(
                                "model",
                                MODEL,
                                Arrays.stream(shown).mapToDouble(k -> grid[k]).toArray(),
                                y)));
    }

    /** The weighted residuals, each the response less the fitted value. */
    public static Figure residuals(Fit fit) {
        Observations data = fit.regression().observations().thinned(MOST_DOTS);
        double[] x = abscissas(fit, data);
        double[] residuals = fit.predict(data.predictors(), data.size());
        Arrays.setAll(residuals, i -> data.rootWeights()[i] * (data.responses()[i] - residuals[i]));
        boolean weighted = Arrays.stream(data.rootWeights()).anyMatch(weight -> weight != 1);
        Figure.Axis across = across(fit, x);
        return new Figure(
                "Residuals",
                across,
                Figure.Axis.covering(
                        weighted ? "Weighted residual" : "Residual",
                        Scale.LINEAR,
                        Arrays.stream(residuals).flatMap(value -> DoubleStream.of(value, -value))),
                List.of(
                        new Figure.Curve("data", DATA, x, residuals, Figure.Mark.DOTS),
                        new Figure.Curve("model", MODEL, new double[] {across.min(), across.max()}, new double[2])));
    }

    private static double[] abscissas(Fit fit, Observations data) {
        return data.predictors().size() == 1
                ? data.predictors().getFirst()
                : fit.predict(data.predictors(), data.size());
    }

    /** Doses are spread over decades, and so is their axis. */
    private static Figure.Axis across(Fit fit, double[] x) {
        Regression regression = fit.regression();
        boolean doses = regression
                        .preset()
                        .filter(preset -> preset.roles().containsValue(Preset.Role.SLOPE))
                        .isPresent()
                && Arrays.stream(x).allMatch(dose -> dose > 0);
        String label = regression.predictors().size() == 1
                ? regression.columns().getOrDefault(regression.predictors().getFirst(), "")
                : "Fitted value";
        return Figure.Axis.covering(label, doses ? Scale.LOG10 : Scale.LINEAR, Arrays.stream(x));
    }

    private static double between(Figure.Axis axis, int k) {
        double share = (double) k / POINTS_OF_A_CURVE;
        return axis.scale() == Scale.LINEAR
                ? axis.min() + share * (axis.max() - axis.min())
                : axis.min() * StrictMath.pow(axis.max() / axis.min(), share);
    }

    private static String responseLabel(Fit fit) {
        String formula = fit.regression().formula();
        String left = Parser.parseEquation(formula).left().isPresent()
                ? formula.substring(0, formula.indexOf('=')).strip()
                : "y";
        return Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*")
                .matcher(left)
                .replaceAll(name ->
                        Matcher.quoteReplacement(fit.regression().columns().getOrDefault(name.group(), name.group())));
    }
}
