package org.talweg.runner.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.talweg.core.ContentCache;
import org.talweg.core.FileAccess;
import org.talweg.core.InputFile;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;

/** Σ (x_i − c_i)², whose centre c is a list of numbers in a file or a text. */
public final class Distance implements Problem {
    static final AtomicInteger FILES_PARSED = new AtomicInteger();

    private static final ContentCache<InputFile, double[]> CENTRES = new ContentCache<>();

    private final double[] centre;

    public Distance(Parameters parameters) {
        centre = parameters.has("text")
                ? Numbers.parseList(parameters.text("text").replace('|', ' '))
                : CENTRES.get(parameters.file("file"), () -> read(parameters.file("file")));
    }

    private static double[] read(InputFile file) {
        FILES_PARSED.incrementAndGet();
        try {
            return Numbers.parseList(Files.readString(file.path()));
        } catch (IOException e) {
            throw FileAccess.failure("read", file.path(), e);
        }
    }

    @Override
    public int dimension() {
        return centre.length;
    }

    @Override
    public double[] start() {
        return new double[centre.length];
    }

    @Override
    public double value(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (x[i] - centre[i]) * (x[i] - centre[i]))
                .sum();
    }
}
