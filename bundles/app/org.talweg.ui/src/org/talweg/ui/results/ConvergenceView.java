package org.talweg.ui.results;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.talweg.analysis.ConvergenceFigure;
import org.talweg.analysis.ConvergenceFigure.Quantity;
import org.talweg.analysis.Cost;
import org.talweg.figure.Figure;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;

/** The convergence curves of the selected runs. */
public final class ConvergenceView extends FigureView {
    public static final String ID = "org.talweg.ui.convergence";

    private Quantity quantity = Quantity.VALUE;
    private Cost cost = Cost.EVALUATIONS;

    @Override
    void createChoices(Composite bar) {
        addChoice(
                bar,
                "What is plotted: its lowest value so far",
                List.of(Quantity.values()),
                Quantity::label,
                chosen -> quantity = chosen);
        addChoice(bar, "What it is plotted against", List.of(Cost.values()), Cost::label, chosen -> cost = chosen);
    }

    @Override
    Supplier<Figure> figure(Results results, List<RunRecord> selection) {
        Quantity plotted = quantity;
        Cost against = cost;
        return () -> ConvergenceFigure.of(results, selection, plotted, against);
    }
}
