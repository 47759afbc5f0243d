package org.talweg.fit.search;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talweg.core.math.Vectors;
import org.talweg.fit.model.Observations;
import org.talweg.fit.model.Preset;

/** The values worth trying for a nonlinear parameter, from the scales of the data. The likeliest comes first. */
final class CandidateValues {
    private static final int LOCATIONS = 60;
    private static final double FAR = 20;

    private final Observations data;
    private final double[] x;
    private final double span;

    CandidateValues(Observations data) {
        this.data = data;
        x = data.predictors().isEmpty()
                ? new double[] {1}
                : Arrays.stream(data.predictors().getFirst()).sorted().toArray();
        span = spanOf(x);
    }

    double[] forRole(Preset.Role role) {
        DoubleStream values = switch (role) {
            case RATE ->
                signed(DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(3), geometric(0.1, 1000, 20))
                                .map(k -> k / span),
                        safeRate(x)));
            case LOCATION -> DoubleStream.concat(locations(), DoubleStream.of(x[0] - span / 2, x[0] + 1.5 * span));
            case WIDTH ->
                DoubleStream.concat(DoubleStream.of(0.05), geometric(0.002, 0.5, 14))
                        .map(share -> share * span);
            case DOSE ->
                DoubleStream.concat(quantiles(20), geometric(1e-3, 10, 9).map(share -> share * span))
                        .filter(dose -> dose > 0);
            case SLOPE -> DoubleStream.of(1, 0.3, 0.6, 2, 4, 8).map(power -> rises() ? power : -power);
            case EXPONENT -> signed(geometric(1, 200, 16));
        };
        return values.toArray();
    }

    /** For a parameter of unknown meaning: pure numbers, and the scales of each predictor and of the response. */
    double[] forAnyRole() {
        DoubleStream.Builder sizes =
                DoubleStream.builder().add(1).add(0.1).add(0.5).add(2).add(5).add(20);
        for (double[] predictor : data.predictors()) {
            double extent = spanOf(predictor);
            geometric(0.1, 100, 10).forEach(k -> sizes.add(k / extent));
            geometric(0.01, 10, 7).forEach(k -> sizes.add(k * extent));
            safeRate(predictor).forEach(sizes);
            sizes.add(1 / (extent * extent)).add(0.01 * extent * extent);
        }
        double response = Vectors.maxNorm(data.responses());
        sizes.add(response).add(1 / response);
        return DoubleStream.concat(signed(sizes.build()), quantiles(16))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Whether the values lie far from 0 for their range, as years and time stamps do. */
    static boolean isFarFromZero(double[] values) {
        return Arrays.stream(values).distinct().limit(2).count() > 1 && Vectors.maxNorm(values) > FAR * spanOf(values);
    }

    /** Stretches such values away from the least of them, until they are no longer far from 0. Others are unchanged. */
    static double[] spreadOut(double[] values) {
        if (!isFarFromZero(values)) {
            return values;
        }
        double least = Arrays.stream(values).min().orElseThrow();
        double stretch = Vectors.maxNorm(values) / (FAR * spanOf(values));
        return Arrays.stream(values)
                .map(value -> least + stretch * (value - least))
                .toArray();
    }

    /**
     * The rate 1/max|x|, for x far from 0. There exp(kx) may underflow or overflow for every k that suits the range of
     * x, but not for this one.
     */
    private static DoubleStream safeRate(double[] values) {
        return isFarFromZero(values) ? DoubleStream.of(1 / Vectors.maxNorm(values)) : DoubleStream.empty();
    }

    /** Among few observations, a peak or a step may well lie between two. */
    private DoubleStream locations() {
        int gaps = x.length <= LOCATIONS / 2 ? x.length - 1 : 0;
        return DoubleStream.concat(
                quantiles(LOCATIONS), IntStream.range(0, gaps).mapToDouble(i -> (x[i] + x[i + 1]) / 2));
    }

    private boolean rises() {
        double middle = x[x.length / 2];
        double mean = Arrays.stream(data.responses()).average().orElse(0);
        return IntStream.range(0, data.size())
                        .mapToDouble(i ->
                                Math.signum(data.predictors().getFirst()[i] - middle) * (data.responses()[i] - mean))
                        .sum()
                >= 0;
    }

    private DoubleStream quantiles(int count) {
        return DoubleStream.concat(
                DoubleStream.of(x[x.length / 2]),
                IntStream.rangeClosed(0, count).mapToDouble(k -> x[(int) ((x.length - 1L) * k / count)]));
    }

    private static double spanOf(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    }

    private static DoubleStream geometric(double from, double to, int count) {
        return IntStream.range(0, count).mapToDouble(k -> from * StrictMath.pow(to / from, k / (count - 1.0)));
    }

    private static DoubleStream signed(DoubleStream sizes) {
        double[] positive = sizes.toArray();
        return DoubleStream.concat(
                Arrays.stream(positive), Arrays.stream(positive).map(size -> -size));
    }
}
