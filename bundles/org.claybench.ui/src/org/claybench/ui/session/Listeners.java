package org.claybench.ui.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Runnables to call after something has changed. One that throws does not keep the others from running. */
final class Listeners {
    private final List<Runnable> all = new CopyOnWriteArrayList<>();

    void add(Runnable listener) {
        all.add(listener);
    }

    /** Adds a listener that leaves with its widget. */
    void add(Widget owner, Runnable listener) {
        add(listener);
        owner.addListener(SWT.Dispose, event -> remove(listener));
    }

    void remove(Runnable listener) {
        all.remove(listener);
    }

    void fire() {
        for (Runnable listener : all) {
            // An earlier listener may have disposed of this one's widget.
            if (all.contains(listener)) {
                SafeRunner.run(listener::run);
            }
        }
    }
}
