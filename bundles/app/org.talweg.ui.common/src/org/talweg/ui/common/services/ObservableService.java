package org.talweg.ui.common.services;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;

/** A service that tells its listeners when its state has changed. Listeners are added and called on the UI thread. */
public abstract class ObservableService {
    private final ListenerList<Runnable> listeners = new ListenerList<>(ListenerList.IDENTITY);

    /** Calls the listener now, and after every change until the widget is disposed. */
    public final void watch(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }

    /** For tests, which check that a closed part leaves no listener behind. */
    public int listenerCount() {
        return listeners.size();
    }

    protected final void notifyListeners() {
        listeners.forEach(Runnable::run);
    }
}
