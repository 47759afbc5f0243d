package org.talweg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.analysis.CsvExport;
import org.talweg.core.FileAccess;
import org.talweg.data.DataFile;
import org.talweg.export.ExportResult;
import org.talweg.export.Format;
import org.talweg.export.drawing.Sheet;
import org.talweg.figure.Figure;
import org.talweg.fit.FitFigures;
import org.talweg.fit.FitReport;
import org.talweg.fit.model.Regression;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Settings;
import org.talweg.fit.search.Fit;
import org.talweg.fit.search.Fitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Fit a model to a table by least squares.")
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "DATA", description = "CSV, text in columns, xlsx or NIST StRD; - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A formula, 'y = b1*(1-exp(-b2*x))', or one of 'talweg list models'.")
    String model = "";

    @Option(
            names = "--start",
            paramLabel = "b1=500,...",
            description = "Starts; those left out are searched for. For a NIST file also 1 or 2.")
    List<String> starts = new ArrayList<>();

    @Option(names = "--x", paramLabel = "COLUMN", description = "The column that x stands for, by name or number.")
    String x = "";

    @Option(names = "--y", paramLabel = "COLUMN", description = "The column that y stands for.")
    String y = "";

    @Option(names = "--fix", paramLabel = "c=0,...", description = "Parameters that keep a value.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--positive", paramLabel = "a,...", description = "Parameters that cannot be negative.")
    List<String> positive = new ArrayList<>();

    @Option(names = "--bounds", paramLabel = "BOUNDS", description = "Such as '0<=k<=1, a>=2'.")
    List<String> bounds = new ArrayList<>();

    @Option(
            names = "--weights",
            paramLabel = "FORMULA",
            description = "Each squared residual's weight: a column, or '1/y^2'.")
    String weights = "";

    @Option(
            names = "--sigma",
            paramLabel = "FORMULA",
            description = "Each response's standard deviation, up to a common factor.")
    String sigma = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or number.")
    String sheet = "";

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the numbers leave doubt.")
    String decimal = "";

    @Option(
            names = "--solver",
            paramLabel = "SPEC",
            description = "The solver that searches; levenberg-marquardt by default.")
    String solver = "";

    @Option(names = "--residuals", paramLabel = "FILE", description = "Write the fitted values and residuals as CSV.")
    @Nullable
    Path residuals;

    @Option(names = "--figure", paramLabel = "FILE", description = "Draw the data and the model, as .svg or .pdf.")
    @Nullable
    Path figure;

    @Option(names = "--residual-figure", paramLabel = "FILE", description = "Draw the residuals likewise.")
    @Nullable
    Path residualFigure;

    @Mixin
    SheetOptions paper = new SheetOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Integer call() {
        Settings settings = settings();
        Regression regression = new Regression(read(settings), settings);
        given(residuals).ifPresent(target -> ExportResult.requireOverwritable(target, List.of(file)));
        Consumer<Fit> drawCurve = drawer(given(figure), FitFigures::curve);
        Consumer<Fit> drawResiduals = drawer(given(residualFigure), FitFigures::residuals);
        Fit fit = new Fitter(loadCatalog(), regression, settings.get(Setting.SOLVER), () -> false).fit();
        if (json) {
            JsonLines.print(out(), asJson(fit));
        } else {
            print(fit);
        }
        fit.warnings().forEach(this::warn);
        given(residuals).ifPresent(target -> FileAccess.replace(target, CsvExport.ofCells(FitReport.residuals(fit))));
        drawCurve.andThen(drawResiduals).accept(fit);
        return fit.converged() ? Talweg.DONE : Talweg.NOT_CONVERGED;
    }

    /** Checks the file's name at once, so that a mistake does not wait for the fit. */
    private Consumer<Fit> drawer(Optional<Path> wanted, Function<Fit, Figure> picture) {
        if (wanted.isEmpty()) {
            return fit -> {};
        }
        Path target = wanted.get();
        Format format = ExportResult.figureFormat(target);
        Sheet size = paper.sheet();
        ExportResult.requireOverwritable(target, List.of(file));
        return fit -> {
            ExportResult drawn = ExportResult.ofFigure(picture.apply(fit), format, size);
            drawn.save(target, List.of(file));
            drawn.warnings().forEach(this::warn);
        };
    }

    private Settings settings() {
        return Settings.NONE
                .with(Setting.MODEL, model)
                .with(Setting.START, String.join(",", starts))
                .with(Setting.X, x)
                .with(Setting.Y, y)
                .with(Setting.FIX, String.join(",", fixed))
                .with(Setting.POSITIVE, String.join(",", positive))
                .with(Setting.BOUNDS, String.join(",", bounds))
                .with(Setting.WEIGHTS, weights)
                .with(Setting.SIGMA, sigma)
                .with(Setting.SHEET, sheet)
                .with(Setting.DECIMAL, decimal)
                .with(Setting.SOLVER, solver);
    }

    private DataFile read(Settings settings) {
        if (!"-".equals(file.toString())) {
            return settings.read(file);
        }
        try {
            return DataFile.read("standard input", System.in, sheet, settings.decimalMark());
        } catch (IOException e) {
            throw FileAccess.failure("read", file, e);
        }
    }

    private void print(Fit fit) {
        FitReport.introduction(fit).forEach(out()::println);
        for (List<List<String>> table : List.of(FitReport.estimates(fit), FitReport.correlations(fit))) {
            if (table.size() > 1) {
                out().println();
                PlainText.table(out(), table);
            }
        }
        out().println();
        PlainText.paragraph(out(), "", FitReport.summary(fit));
    }

    private static Map<String, Object> asJson(Fit fit) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("converged", fit.converged());
        object.put("model", fit.regression().formula());
        object.put("columns", new LinkedHashMap<>(fit.regression().columns()));
        object.put("parameters", byName(fit, j -> fit.estimates().get(j).value()));
        object.put("standard_errors", byName(fit, j -> fit.estimates().get(j).standardError()));
        object.put("confidence_intervals", byName(fit, j -> new double[] {
            fit.estimates().get(j).lower(), fit.estimates().get(j).upper()
        }));
        object.put(
                "correlations",
                byName(fit, i -> byName(fit, j -> fit.correlations().get(i)[j])));
        object.put("residual_sum_of_squares", fit.sumOfSquares());
        object.put("residual_standard_deviation", fit.residualDeviation());
        object.put("degrees_of_freedom", fit.degreesOfFreedom());
        object.put("observations", fit.regression().observations().size());
        object.put("rows_left_out", fit.regression().leftOut());
        object.put("linear_parameters", fit.linear());
        object.put("evaluations", fit.evaluations());
        object.put("warnings", fit.warnings());
        return object;
    }

    private static Map<String, Object> byName(Fit fit, IntFunction<Object> value) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int j = 0; j < fit.estimates().size(); j++) {
            values.put(fit.estimates().get(j).name(), value.apply(j));
        }
        return values;
    }
}
