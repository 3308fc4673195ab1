package org.claybench.ui.results.jobs;

import java.util.function.Consumer;
import java.util.function.Function;
import org.claybench.core.Monitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Keeps a result in step with its inputs: only the newest request is ever delivered. Use it on the UI thread. */
public final class Recalculation<T> {
    private final Control owner;
    private final Display display;
    private final String name;
    private final Runnable onStale;
    private final Consumer<T> onResult;
    private final Consumer<String> onFailure;
    private final Listener ownerDisposed = event -> cancel();
    private @Nullable Task<T> newest;

    /**
     * A recalculation that ends with a control.
     *
     * @param name what the progress area calls the job; empty to keep it out
     * @param onStale hears that the last result no longer holds
     * @param onFailure hears a message for the user, also when they cancel the job
     */
    public Recalculation(
            Control owner, String name, Runnable onStale, Consumer<T> onResult, Consumer<String> onFailure) {
        this.owner = owner;
        this.display = owner.getDisplay();
        this.name = name;
        this.onStale = onStale;
        this.onResult = onResult;
        this.onFailure = onFailure;
    }

    /** Drops the work in hand and starts this, which must not read the live model. */
    public void request(Function<Monitor, T> work) {
        cancel();
        onStale.run();
        Task<T> task = new Task<>(name.isEmpty() ? "The calculation" : name, !name.isEmpty(), work);
        newest = task;
        owner.addListener(SWT.Dispose, ownerDisposed);
        task.whenDone(
                value -> deliver(task, () -> onResult.accept(value)),
                message -> deliver(task, () -> onFailure.accept(message)));
    }

    /** Drops the work in hand. Nothing is delivered. */
    public void cancel() {
        Task<T> task = newest;
        if (task != null) {
            forget();
            task.cancel();
        }
    }

    /** Ends the work in hand as the user's own cancelling does, with a message. */
    public void stop() {
        Task<T> task = newest;
        if (task != null) {
            task.cancel();
        }
    }

    public boolean isBusy() {
        return newest != null;
    }

    private void forget() {
        newest = null;
        owner.removeListener(SWT.Dispose, ownerDisposed);
    }

    private void deliver(Task<T> task, Runnable delivery) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (newest == task) {
                    forget();
                    delivery.run();
                }
            });
        }
    }
}
