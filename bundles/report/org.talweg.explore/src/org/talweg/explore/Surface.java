package org.talweg.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.talweg.figure.Shape;

/** A function's values on a grid over a rectangle, and their contours by marching squares. */
final class Surface {
    private static final int FEWEST_CELLS = 16;
    private static final int MOST_CELLS = 128;

    /** A grid that took longer than this is not refined, which would take three times as long again. */
    private static final long NANOSECONDS_TO_REFINE = TimeUnit.MILLISECONDS.toNanos(700);

    private static final int LEVELS = 16;
    private static final int LOWEST_GREY = 0x70;
    private static final int HIGHEST_GREY = 0xD0;
    private static final int NOT_FINITE_RGB = 0xEBDDDD;

    /** A cell's corners in turn, as steps across and up. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

    private final Extent extent;
    private final double[][] values = new double[MOST_CELLS + 1][MOST_CELLS + 1];
    private final double[] levels;
    private int stride = MOST_CELLS / FEWEST_CELLS;

    Surface(Extent extent, DoubleBinaryOperator function) {
        this.extent = extent;
        long began = System.nanoTime();
        fill(function, false);
        while (stride > 1 && System.nanoTime() - began < NANOSECONDS_TO_REFINE) {
            stride /= 2;
            fill(function, true);
        }
        levels = chooseLevels();
    }

    /** The values of the contours, rising. */
    double[] levels() {
        return levels;
    }

    /** Where the function is not finite, and then the contours from the lowest, which is the darkest. */
    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        nodes().forEach(j -> shadeRow(j, shapes));
        for (int k = 0; k < levels.length; k++) {
            Polyline contour = new Polyline();
            for (int i = 0; i < MOST_CELLS; i += stride) {
                for (int j = 0; j < MOST_CELLS; j += stride) {
                    cross(i, j, levels[k], contour);
                }
            }
            int grey = LOWEST_GREY + (HIGHEST_GREY - LOWEST_GREY) * k / LEVELS;
            shapes.add(new Shape.Hairline(grey * 0x010101, contour.x(), contour.y()));
        }
        return shapes;
    }

    private IntStream nodes() {
        return IntStream.iterate(0, i -> i <= MOST_CELLS, i -> i + stride);
    }

    private void fill(DoubleBinaryOperator function, boolean refining) {
        nodes().forEach(i -> nodes().filter(j -> !refining || (i | j) % (2 * stride) != 0)
                .forEach(j -> values[i][j] = function.applyAsDouble(across(i), up(j))));
    }

    /** The share (k/17)² of the area lies below contour k, which spaces those of a bowl evenly whatever its profile. */
    private double[] chooseLevels() {
        double[] sorted = nodes().boxed()
                .flatMapToDouble(i -> nodes().mapToDouble(j -> values[i][j]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return IntStream.rangeClosed(1, sorted.length == 0 ? 0 : LEVELS)
                .mapToDouble(k -> sorted[sorted.length * k * k / ((LEVELS + 1) * (LEVELS + 1))])
                .filter(level -> level < sorted[sorted.length - 1])
                .distinct()
                .toArray();
    }

    private void cross(int i, int j, double level, Polyline contour) {
        double mean =
                (values[i][j] + values[i + stride][j] + values[i][j + stride] + values[i + stride][j + stride]) / 4;
        List<double[]> crossings = new ArrayList<>(0);
        for (int edge = 0; edge < 4 && Double.isFinite(mean); edge++) {
            int[] from = CORNERS[edge];
            int[] to = CORNERS[edge + 1];
            double a = values[i + stride * from[0]][j + stride * from[1]];
            double b = values[i + stride * to[0]][j + stride * to[1]];
            if (a > level != b > level) {
                double share = (level - a) / (b - a);
                crossings.add(new double[] {
                    across(i + stride * (from[0] + share * (to[0] - from[0]))),
                    up(j + stride * (from[1] + share * (to[1] - from[1])))
                });
            }
        }
        // At a saddle, the corners on the other side of the level than the middle are cut off.
        if (crossings.size() == 4 && mean > level != values[i][j] > level) {
            Collections.rotate(crossings, 1);
        }
        for (int c = 0; c < crossings.size(); c += 2) {
            contour.segment(
                    crossings.get(c)[0],
                    crossings.get(c)[1],
                    crossings.get(c + 1)[0],
                    crossings.get(c + 1)[1]);
        }
    }

    private void shadeRow(int j, List<Shape> shapes) {
        double half = stride / 2.0;
        int first = -1;
        for (int i = 0; i <= MOST_CELLS + stride; i += stride) {
            boolean outside = i <= MOST_CELLS && !Double.isFinite(values[i][j]);
            if (outside && first < 0) {
                first = i;
            } else if (!outside && first >= 0) {
                shapes.add(new Shape.Patch(
                        "f not finite",
                        NOT_FINITE_RGB,
                        across(first - half),
                        across(i - half),
                        up(j - half),
                        up(j + half)));
                first = -1;
            }
        }
    }

    private double across(double index) {
        return extent.left() + (extent.right() - extent.left()) * Math.clamp(index / MOST_CELLS, 0, 1);
    }

    private double up(double index) {
        return extent.bottom() + (extent.top() - extent.bottom()) * Math.clamp(index / MOST_CELLS, 0, 1);
    }
}
