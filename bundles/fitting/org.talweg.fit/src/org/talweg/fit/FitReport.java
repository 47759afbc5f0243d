package org.talweg.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.core.Numbers;
import org.talweg.fit.model.Observations;
import org.talweg.fit.search.Estimate;
import org.talweg.fit.search.Fit;

/** A fit in words and tables, for a terminal or a window. */
public final class FitReport {
    private static final int VALUE_DIGITS = 10;
    private static final int ERROR_DIGITS = 5;

    private FitReport() {}

    /** The model, and the columns that its names stand for. */
    public static List<String> introduction(Fit fit) {
        List<String> lines = new ArrayList<>(List.of(fit.regression().formula()));
        fit.regression().columns().forEach((name, title) -> {
            if (!name.equals(title)) {
                lines.add(name + " is the column " + title);
            }
        });
        return lines;
    }

    /** A header, then a row for each parameter. */
    public static List<List<String>> estimates(Fit fit) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("parameter", "value", "standard error", "95% interval")));
        for (Estimate estimate : fit.estimates()) {
            boolean known = Double.isFinite(estimate.standardError());
            rows.add(List.of(
                    estimate.name(),
                    Numbers.rounded(estimate.value(), VALUE_DIGITS),
                    known ? Numbers.rounded(estimate.standardError(), ERROR_DIGITS) : "",
                    known
                            ? end(estimate, estimate.lower()) + " to " + end(estimate, estimate.upper())
                            : estimate.remark()));
        }
        return rows;
    }

    /** With enough digits to show three of the interval's width. */
    private static String end(Estimate estimate, double value) {
        double decades = StrictMath.log10(Math.abs(value) / estimate.standardError());
        return Numbers.rounded(
                value, (int) Math.clamp(Double.isNaN(decades) ? 0 : Math.ceil(decades) + 3, 3, VALUE_DIGITS));
    }

    /** A header, then the lower triangle, of the parameters that have correlations. */
    public static List<List<String>> correlations(Fit fit) {
        List<Integer> shown = IntStream.range(0, fit.estimates().size())
                .filter(j -> !Double.isNaN(fit.correlations().get(j)[j]))
                .boxed()
                .toList();
        List<String> header = new ArrayList<>(List.of("correlation"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int a = 1; a < shown.size(); a++) {
            header.add(fit.estimates().get(shown.get(a - 1)).name());
            List<String> row =
                    new ArrayList<>(List.of(fit.estimates().get(shown.get(a)).name()));
            for (int b = 0; b < shown.size() - 1; b++) {
                row.add(
                        b < a
                                ? String.format(
                                        Locale.ROOT, "%.4f", fit.correlations().get(shown.get(a))[shown.get(b)])
                                : "");
            }
            rows.add(row);
        }
        return rows;
    }

    /** How the fit ended, and how close it is. */
    public static String summary(Fit fit) {
        return (fit.converged() ? "Converged" : "Not converged") + ". Residual sum of squares "
                + Numbers.rounded(fit.sumOfSquares(), VALUE_DIGITS) + " over "
                + Numbers.count(fit.regression().observations().size(), "observation")
                + (fit.degreesOfFreedom() == 0
                        ? "."
                        : "; residual standard deviation " + Numbers.rounded(fit.residualDeviation(), ERROR_DIGITS)
                                + " on " + Numbers.count(fit.degreesOfFreedom(), "degree") + " of freedom.");
    }

    /** A header, then each observation with its fitted value and its residual, the response less the fitted value. */
    public static List<List<String>> residuals(Fit fit) {
        Observations data = fit.regression().observations();
        double[] fitted = fit.fitted();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(List.of("line"), fit.regression().predictors(), List.of("response", "fitted", "residual"))
                .flatMap(List::stream)
                .toList());
        for (int i = 0; i < fitted.length; i++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(data.lines()[i])));
            for (double[] predictor : data.predictors()) {
                row.add(Numbers.exact(predictor[i]));
            }
            DoubleStream.of(data.responses()[i], fitted[i], data.responses()[i] - fitted[i])
                    .forEach(value -> row.add(Numbers.exact(value)));
            rows.add(row);
        }
        return rows;
    }
}
