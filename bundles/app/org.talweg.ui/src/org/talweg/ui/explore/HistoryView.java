package org.talweg.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.talweg.analysis.Cost;
import org.talweg.explore.Diagnostic;
import org.talweg.explore.HistoryFigure;
import org.talweg.ui.common.widgets.Controls;

/** A diagnostic of every iterate of the explored runs. */
public final class HistoryView extends ExploreView {
    public static final String ID = "org.talweg.ui.history";

    private Diagnostic diagnostic = Diagnostic.VALUE;
    private Cost cost = Cost.ITERATIONS;
    private List<Object> drawnFor = List.of();
    private Optional<HistoryFigure> figure = Optional.empty();

    @Override
    Control createContents(Composite parent, ExplorationService explorer) {
        ExplorePane pane = new ExplorePane(parent);
        Combo first = Controls.choice(
                pane.bar(), "What is plotted", List.of(Diagnostic.values()), Diagnostic::label, chosen -> {
                    diagnostic = chosen;
                    update(pane, explorer);
                });
        Controls.choice(
                pane.bar(),
                "What it is plotted against",
                List.of(Cost.ITERATIONS, Cost.EVALUATIONS, Cost.SECONDS),
                Cost::label,
                chosen -> {
                    cost = chosen;
                    update(pane, explorer);
                });
        ExplorePane.inRow(pane.bar());
        explorer.watch(parent, () -> update(pane, explorer));
        return first;
    }

    private void update(ExplorePane pane, ExplorationService explorer) {
        List<Object> wanted = List.of(explorer.exploration(), diagnostic, cost);
        if (!wanted.equals(drawnFor)) {
            drawnFor = wanted;
            figure = explorer.exploration().map(known -> new HistoryFigure(known, diagnostic, cost));
        }
        figure.ifPresentOrElse(
                drawn ->
                        pane.show(drawn.at(OptionalLong.of(explorer.iteration())), drawn.caption(), explorer.warning()),
                () -> pane.showText(explorer.placeholder("Values, step lengths, angles and restarts appear here.")));
    }
}
