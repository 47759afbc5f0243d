package org.talweg.ui.compare.services;

import java.util.List;
import java.util.function.Supplier;
import org.talweg.analysis.Comparison;
import org.talweg.analysis.Criteria;
import org.talweg.results.Results;
import org.talweg.results.RunRecord;
import org.talweg.ui.common.services.ObservableService;
import org.talweg.ui.common.services.ResultsService;
import org.talweg.ui.common.services.RunSelection;

/**
 * The criteria by which every view and export judges the results, and the comparison that follows from them. Listeners
 * are called when the criteria, the results or the selected runs change. UI thread only.
 */
public final class ComparisonService extends ObservableService {
    private final ResultsService results;
    private final RunSelection selection;
    private Criteria criteria = Criteria.DEFAULT;

    ComparisonService(ResultsService results, RunSelection selection) {
        this.results = results;
        this.selection = selection;
        selection.addSelectionChangedListener(event -> notifyListeners());
    }

    public Criteria criteria() {
        return criteria;
    }

    public void setCriteria(Criteria chosen) {
        if (!chosen.equals(criteria)) {
            criteria = chosen;
            notifyListeners();
        }
    }

    /** The comparison of what is shown now. It is slow to make, and may be made later on any thread. */
    public Supplier<Comparison> comparison() {
        Results shown = results.results();
        List<RunRecord> selected = selection.runs();
        Criteria chosen = criteria;
        return () -> Comparison.of(shown, selected, chosen);
    }
}
