package org.talweg.ui.common.services;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.talweg.results.RunRecord;

/**
 * The selected runs of the {@link ResultsService}. They are selected anew whenever the results change, so a view that
 * shows both needs to watch only this service. UI thread only.
 *
 * <p>A view in which runs are selected makes this its site's selection provider, and commands then find the runs in the
 * workbench's selection. Charts watch it directly, since the workbench's selection is that of the active part alone,
 * and the runs must stay selected while the user works in an editor or in another perspective.
 */
public final class RunSelection extends ObservableService implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> selectionListeners = new ListenerList<>();
    private List<RunRecord> runs = List.of();

    /** The runs among the elements of a selection. */
    public static List<RunRecord> runsIn(ISelection selection) {
        return selection instanceof IStructuredSelection elements
                ? Arrays.stream(elements.toArray())
                        .filter(RunRecord.class::isInstance)
                        .map(RunRecord.class::cast)
                        .toList()
                : List.of();
    }

    public List<RunRecord> runs() {
        return runs;
    }

    public void select(List<RunRecord> chosen) {
        runs = List.copyOf(chosen);
        SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
        selectionListeners.forEach(listener -> listener.selectionChanged(event));
        notifyListeners();
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(runs);
    }

    @Override
    public void setSelection(ISelection selection) {
        select(runsIn(selection));
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        selectionListeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        selectionListeners.remove(listener);
    }

    @Override
    public int listenerCount() {
        return super.listenerCount() + selectionListeners.size();
    }
}
