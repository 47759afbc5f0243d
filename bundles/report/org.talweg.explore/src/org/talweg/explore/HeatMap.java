package org.talweg.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Cost;
import org.talweg.analysis.Measure;
import org.talweg.analysis.PerformanceProfile;
import org.talweg.core.Numbers;
import org.talweg.figure.Figure;
import org.talweg.figure.Scale;
import org.talweg.figure.Shape;
import org.talweg.results.RunRecord;

/** The runs of a comparison as a grid of problems and solvers, each graded by its cost over the best of its row. */
public final class HeatMap {
    private final List<String> solvers;
    private final Measure measure;
    private final List<Comparison.Row> rows;
    private final String whyEmpty;

    /** How a run did. The colours go from dark to light, so that they also read in grey. */
    public enum Grade {
        BEST("best", 1, 0x08468B),
        CLOSE("≤ 1.5×", 1.5, 0x2F7FBC),
        TWICE("≤ 2×", 2, 0x6BAED6),
        FOURFOLD("≤ 4×", 4, 0xA6CDE4),
        TENFOLD("≤ 10×", 10, 0xD3E4F3),
        FAR("> 10×", Double.MAX_VALUE, 0xF1EEE0),
        FAILED("failed", Double.POSITIVE_INFINITY, 0xD55E00);

        private final String label;
        private final double largestRatio;
        private final int rgb;

        Grade(String label, double largestRatio, int rgb) {
            this.label = label;
            this.largestRatio = largestRatio;
            this.rgb = rgb;
        }

        /** Its entry in a legend. */
        public String label() {
            return label;
        }

        /** Its colour, as 0xRRGGBB. */
        public int rgb() {
            return rgb;
        }
    }

    /**
     * A run in its place.
     *
     * @param run the run
     * @param cost what it took to solve its problem; +∞ if it did not
     * @param ratio that over the best cost on the problem
     */
    public record Cell(RunRecord run, double cost, double ratio) {
        /** How it did. */
        public Grade grade() {
            return Arrays.stream(Grade.values())
                    .filter(grade -> ratio <= grade.largestRatio)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The map of the problems whose names hold all words of the filter. */
    public HeatMap(Comparison comparison, String filter) {
        solvers = comparison.solvers();
        measure = comparison.criteria().measure();
        List<String> words = List.of(filter.toLowerCase(Locale.ROOT).split("\\s+"));
        rows = comparison.rows().stream()
                .filter(row -> words.stream().allMatch(row.label().toLowerCase(Locale.ROOT)::contains))
                .toList();
        whyEmpty = comparison.rows().isEmpty() ? comparison.whyEmpty() : "No problem has these words in its name.";
    }

    /** What the colours stand for; for a map with no rows, why it has none. */
    public String title() {
        return rows.isEmpty() ? whyEmpty : measure.label() + " over the best on each problem";
    }

    /** The columns' labels. */
    public List<String> solvers() {
        return solvers;
    }

    /** The number of rows. */
    public int problems() {
        return rows.size();
    }

    /** A row's label. */
    public String problem(int row) {
        return rows.get(row).label();
    }

    /** A row's cells, by solver. */
    public List<Cell> cells(int index) {
        Comparison.Row row = rows.get(index);
        double[] ratios = PerformanceProfile.ratios(row.costs());
        return IntStream.range(0, ratios.length)
                .mapToObj(s -> new Cell(row.runs().get(s), row.costs()[s], ratios[s]))
                .toList();
    }

    /** A cell in a sentence. */
    public String describe(Cell cell) {
        RunRecord run = cell.run();
        String subject = run.identity().solver() + " on " + run.identity().problemCase() + ": ";
        if (cell.grade() == Grade.FAILED) {
            return subject
                    + (run.outcome().converged()
                            ? "short of the chosen tolerance"
                            : "failed (" + run.outcome().reason().label() + ")");
        }
        return subject + Numbers.rounded(cell.cost(), measure.cost() == Cost.SECONDS ? 3 : 12) + " " + measure.noun()
                + (cell.grade() == Grade.BEST
                        ? ", the best"
                        : ", " + Numbers.rounded(cell.ratio(), 3) + " times the best");
    }

    /** The map as a figure, with the first problem at the top. */
    public Figure figure() {
        if (rows.isEmpty()) {
            return Figure.empty(whyEmpty);
        }
        Map<Grade, List<Shape>> patches = new EnumMap<>(Grade.class);
        for (int row = 0; row < rows.size(); row++) {
            double y = rows.size() - 1.0 - row;
            List<Cell> cells = cells(row);
            for (int x = 0; x < cells.size(); x++) {
                Grade grade = cells.get(x).grade();
                patches.computeIfAbsent(grade, absent -> new ArrayList<>())
                        .add(new Shape.Patch(grade.label, grade.rgb, x - 0.5, x + 0.5, y - 0.5, y + 0.5));
            }
        }
        return new Figure(
                title(),
                new Figure.Axis("Solver", Scale.LINEAR, -0.5, solvers.size() - 0.5, solvers),
                new Figure.Axis(
                        "Problem",
                        Scale.LINEAR,
                        -0.5,
                        rows.size() - 0.5,
                        rows.reversed().stream().map(Comparison.Row::label).toList()),
                List.of(),
                patches.values().stream().flatMap(List::stream).toList());
    }
}
