package org.talweg.ui.compare.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.ComparisonWarnings;
import org.talweg.analysis.Statistics;
import org.talweg.analysis.TableKind;
import org.talweg.figure.Tabulation;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.compare.services.ComparisonService;

/** Whether the solvers really differ: the conclusion, the statistics, the totals and the different minima. */
public final class ComparisonView extends ViewPart {
    public static final String ID = "org.talweg.ui.comparison";

    private static final List<TableKind> TABLES = List.of(TableKind.STATISTICS, TableKind.TOTALS, TableKind.MINIMA);

    private TableKind kind = TableKind.STATISTICS;
    private Runnable update = () -> {};
    private Runnable focus = () -> {};

    private record Report(Comparison comparison, String conclusion, List<String> remarks, Tabulation table) {
        static Report of(Comparison comparison, TableKind kind) {
            Statistics statistics = new Statistics(comparison);
            Tabulation table = kind == TableKind.STATISTICS ? statistics.table() : kind.of(comparison);
            String conclusion = statistics.conclusion();
            List<String> caveats = ComparisonWarnings.of(comparison);
            List<String> remarks = Stream.concat(caveats.stream(), table.notes().stream())
                    .distinct()
                    .filter(remark -> !remark.equals(conclusion))
                    .toList();
            return new Report(comparison, conclusion, remarks, table);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(parent);
        ComparisonService comparisons = getSite().getService(ComparisonService.class);
        CriteriaBar bar = new CriteriaBar(parent, comparisons);
        DropDown<TableKind> tables = new DropDown<>(bar.control(), "The table", 13, TableKind::label, chosen -> {
            kind = chosen;
            update.run();
        });
        tables.show(TABLES, kind);
        DropDown<String> baseline = new DropDown<>(
                bar.control(),
                "The baseline: the solver that the others are set against, such as your own",
                22,
                solver -> "Baseline: " + solver,
                chosen -> bar.change(criteria -> criteria.withBaseline(chosen)));
        bar.addCostAndTolerance();
        bar.addSameMinima(bar.control());
        ConclusionPane pane = new ConclusionPane(parent);
        BackgroundUpdater<Report> background = new BackgroundUpdater<>(parent, report -> {
            List<String> solvers = report.comparison().solvers();
            baseline.show(
                    solvers,
                    solvers.isEmpty() ? "" : solvers.get(report.comparison().baseline()));
            if (solvers.isEmpty()) {
                pane.showText("Press Run in an experiment to see whether its solvers really differ.");
            } else {
                pane.show(report.conclusion(), report.remarks(), report.table());
            }
        });
        update = () -> {
            Supplier<Comparison> comparison = comparisons.comparison();
            TableKind wanted = kind;
            background.request(() -> Report.of(comparison.get(), wanted));
        };
        focus = pane::setFocus;
        comparisons.watch(parent, update);
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
