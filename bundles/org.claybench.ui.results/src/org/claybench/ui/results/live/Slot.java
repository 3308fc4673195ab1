package org.claybench.ui.results.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.claybench.ui.results.jobs.Recalculation;
import org.eclipse.swt.widgets.Control;

/** A value that is worked out in the background, again only when what it depends on changes. */
public final class Slot<T> {
    private final Recalculation<T> recalculation;
    private List<?> inputs = List.of();
    private Optional<T> value = Optional.empty();
    private Optional<String> failure = Optional.empty();

    Slot(Control owner, Runnable onDone) {
        recalculation = new Recalculation<>(
                owner,
                "",
                () -> {
                    value = Optional.empty();
                    failure = Optional.empty();
                },
                result -> {
                    value = Optional.of(result);
                    onDone.run();
                },
                message -> {
                    failure = Optional.of(message);
                    onDone.run();
                });
    }

    /** Starts the work, unless it has been started for equal inputs. */
    public Slot<T> require(List<?> dependsOn, Supplier<T> work) {
        if (!dependsOn.equals(inputs)) {
            inputs = dependsOn;
            recalculation.request(monitor -> work.get());
        }
        return this;
    }

    /** The value for the present inputs, once there is one. */
    public Optional<T> value() {
        return value;
    }

    public Optional<String> failure() {
        return failure;
    }

    public boolean isBusy() {
        return recalculation.isBusy();
    }

    /** Cancels it, which counts as a failure. */
    public void stop() {
        recalculation.stop();
    }

    void drop() {
        recalculation.cancel();
    }
}
