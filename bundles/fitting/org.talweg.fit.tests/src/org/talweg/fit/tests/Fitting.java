package org.talweg.fit.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.InputException;
import org.talweg.data.DataFile;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Estimate;
import org.talweg.fit.search.Fit;
import org.talweg.fit.search.Fitter;
import org.talweg.testing.BuiltIns;

/** Fits text as the command line would fit a file. */
final class Fitting {
    private Fitting() {}

    /** Options are written as {@code "model: y = a*x"}. */
    static Settings settings(String... options) {
        return Settings.ofKeys(Arrays.stream(options)
                .map(option -> option.split(": ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    static Fit fit(DataFile data, Settings settings) {
        return new Fitter(BuiltIns.CATALOG, new Regression(data, settings), settings.get(Setting.SOLVER), () -> false)
                .fit();
    }

    static Fit fit(String table, String... options) {
        return fit(DataFile.parse("t.csv", table, settings(options).decimalMark()), settings(options));
    }

    static String complaint(String table, String... options) {
        return assertThrows(InputException.class, () -> fit(table, options)).getMessage();
    }

    /** A table of x and y = f(x), with seeded noise of that size. */
    static String sampled(DoubleUnaryOperator f, double[] x, double noise) {
        Random random = new Random(3);
        return Arrays.stream(x)
                .mapToObj(at -> at + "," + (f.applyAsDouble(at) + noise * random.nextGaussian()))
                .collect(Collectors.joining("\n", "x,y\n", "\n"));
    }

    static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * k / (count - 1))
                .toArray();
    }

    static double[] values(Fit fit) {
        return fit.estimates().stream().mapToDouble(Estimate::value).toArray();
    }

    static double[] errors(Fit fit) {
        return fit.estimates().stream().mapToDouble(Estimate::standardError).toArray();
    }
}
