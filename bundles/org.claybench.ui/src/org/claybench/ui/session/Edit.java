package org.claybench.ui.session;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claybench.model.io.Unread;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** A change that has been made, as the former values of all that it touched. Undo and redo swap them back. */
final class Edit extends AbstractCommand {
    private record Slot(EObject element, EStructuralFeature feature) {}

    /** The value of an unset feature. */
    private static final Object UNSET = new Object();

    private final Map<Slot, Object> values = new LinkedHashMap<>();
    private final Map<EObject, List<Unread>> unread = new IdentityHashMap<>();

    Edit(String label) {
        super(label);
    }

    /** Keeps the value from before a notification, if it is the first about its feature. */
    void record(Notification change) {
        if (change.getNotifier() instanceof EObject element
                && change.getFeature() instanceof EStructuralFeature feature
                && !change.isTouch()) {
            values.computeIfAbsent(new Slot(element, feature), slot -> {
                if (feature.isMany()) {
                    return listBefore(change, new ArrayList<>((List<?>) element.eGet(feature)));
                }
                return change.wasSet() && change.getOldValue() != null ? change.getOldValue() : UNSET;
            });
        }
    }

    void recordUnread(EObject element) {
        unread.putIfAbsent(element, Unread.of(element));
    }

    /** Whether all is as it was before. */
    boolean isEmpty() {
        return unread.isEmpty()
                && values.entrySet().stream().allMatch(old -> old.getValue().equals(read(old.getKey())));
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The change was made while it was recorded.
    }

    @Override
    public void undo() {
        swap();
    }

    @Override
    public void redo() {
        swap();
    }

    private void swap() {
        Map<Slot, Object> former = new LinkedHashMap<>(values);
        Map<EObject, List<Unread>> formerUnread = new IdentityHashMap<>(unread);
        values.replaceAll((slot, old) -> read(slot));
        unread.replaceAll((element, old) -> Unread.of(element));
        former.forEach(Edit::write);
        formerUnread.forEach(Unread::replace);
    }

    private static Object read(Slot slot) {
        Object value = slot.element().eGet(slot.feature());
        if (value instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        return value != null && slot.element().eIsSet(slot.feature()) ? value : UNSET;
    }

    @SuppressWarnings("unchecked")
    private static void write(Slot slot, Object value) {
        if (value instanceof List<?> content) {
            // Unlike eSet, this takes linear time.
            InternalEList<Object> list = (InternalEList<Object>) slot.element().eGet(slot.feature());
            list.clear();
            list.addAllUnique(content);
        } else if (value == UNSET) {
            slot.element().eUnset(slot.feature());
        } else {
            slot.element().eSet(slot.feature(), value);
        }
    }

    private static List<Object> listBefore(Notification change, List<Object> list) {
        int at = change.getPosition();
        switch (change.getEventType()) {
            case Notification.ADD -> list.remove(at);
            case Notification.ADD_MANY ->
                list.subList(at, at + ((List<?>) change.getNewValue()).size()).clear();
            case Notification.REMOVE -> list.add(at, change.getOldValue());
            case Notification.SET -> list.set(at, change.getOldValue());
            case Notification.MOVE -> list.add((Integer) change.getOldValue(), list.remove(at));
            case Notification.REMOVE_MANY -> {
                List<?> removed = (List<?>) change.getOldValue();
                for (int i = 0; i < removed.size(); i++) {
                    list.add(change.getNewValue() instanceof int[] places ? places[i] : i, removed.get(i));
                }
            }
            default -> throw new IllegalStateException("Unexpected change of a list: " + change);
        }
        return list;
    }
}
