package org.claybench.ui.widgets;

import java.util.Arrays;
import java.util.List;
import org.claybench.model.io.Unread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Drop-down lists. */
public final class Choices {
    private static final int LONGEST = 80;

    private Choices() {}

    /** A list that the mouse wheel leaves alone, so that scrolling a page changes no value. */
    public static Combo combo(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    /** Sets the items, if they differ. */
    public static void offer(Combo combo, List<String> items) {
        String[] shown =
                items.stream().map(item -> Unread.shorten(item, LONGEST)).toArray(String[]::new);
        if (!Arrays.equals(shown, combo.getItems())) {
            combo.setItems(shown);
        }
    }
}
