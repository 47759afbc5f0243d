package org.talweg.ui.compare.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.talweg.analysis.Criteria;
import org.talweg.analysis.Measure;
import org.talweg.analysis.Tolerance;
import org.talweg.ui.compare.services.ComparisonService;

/** Choices of how results are judged. All bars show and set the one {@link ComparisonService#criteria}. */
final class CriteriaBar {
    private static final List<Tolerance> TOLERANCES = Stream.of(
                    Stream.of(Tolerance.AS_RUN),
                    Stream.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8).map(Tolerance::gradient),
                    Stream.of(1e-1, 1e-3, 1e-5, 1e-7).map(Tolerance::decrease))
            .flatMap(tolerances -> tolerances)
            .toList();

    private final ComparisonService comparisons;
    private final Composite bar;

    /** An empty bar across a grid, which wraps where it is too narrow. */
    CriteriaBar(Composite parent, ComparisonService comparisons) {
        this.comparisons = comparisons;
        bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    }

    Composite control() {
        return bar;
    }

    /** Adds the cost and the tolerance. */
    void addCostAndTolerance() {
        DropDown<Measure> measure = new DropDown<>(
                bar,
                "The cost by which solvers are compared. In f+3g a gradient counts as three values, in f+ng as n.",
                9,
                cost -> cost.weight().isPresent() ? cost.id() : cost.label(),
                chosen -> change(criteria -> criteria.withMeasure(chosen)));
        DropDown<Tolerance> tolerance = new DropDown<>(
                bar,
                "When a run counts as solved: as it was run, at a looser gradient tolerance, or once only that share"
                        + " of the fall in f is left. No rerun is needed.",
                11,
                Tolerance::shortLabel,
                chosen -> change(criteria -> criteria.withTolerance(chosen)));
        comparisons.watch(bar, () -> {
            measure.show(Measure.USUAL, comparisons.criteria().measure());
            tolerance.show(TOLERANCES, comparisons.criteria().tolerance());
        });
    }

    /** Adds the choice to leave out different minima. */
    void addSameMinima(Composite parent) {
        Button same = new Button(parent, SWT.CHECK);
        same.setText("Same minima");
        same.setToolTipText("Leave out the problems on which runs converged to different minima");
        same.addListener(SWT.Selection, event -> change(criteria -> criteria.withSameMinimumOnly(same.getSelection())));
        comparisons.watch(bar, () -> same.setSelection(comparisons.criteria().sameMinimumOnly()));
    }

    void change(UnaryOperator<Criteria> change) {
        comparisons.setCriteria(change.apply(comparisons.criteria()));
    }
}
