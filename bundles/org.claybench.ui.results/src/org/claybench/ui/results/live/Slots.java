package org.claybench.ui.results.live;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;

/** A {@link Slot} for each analysis, so that one that fails or never ends holds up no other. */
public final class Slots<T> {
    private final Map<Entry, Slot<T>> slots = new HashMap<>();
    private final Control owner;
    private final Runnable onDone;

    public Slots(Control owner, Runnable onDone) {
        this.owner = owner;
        this.onDone = onDone;
    }

    public Slot<T> of(Entry entry) {
        return slots.computeIfAbsent(entry, any -> new Slot<>(owner, onDone));
    }

    /** Drops the slots of all other analyses. */
    public void retain(Collection<Entry> entries) {
        slots.forEach((entry, slot) -> {
            if (!entries.contains(entry)) {
                slot.drop();
            }
        });
        slots.keySet().retainAll(entries);
    }

    public boolean isBusy() {
        return slots.values().stream().anyMatch(Slot::isBusy);
    }

    public boolean isBusy(Entry entry) {
        return find(entry).filter(Slot::isBusy).isPresent();
    }

    public Optional<T> value(Entry entry) {
        return find(entry).flatMap(Slot::value);
    }

    public Optional<String> failure(Entry entry) {
        return find(entry).flatMap(Slot::failure);
    }

    public void stop() {
        slots.values().forEach(Slot::stop);
    }

    private Optional<Slot<T>> find(Entry entry) {
        return Optional.ofNullable(slots.get(entry));
    }
}
