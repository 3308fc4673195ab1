package org.claybench.ui.results.views;

import org.eclipse.swt.widgets.Composite;

/** The ticked analyses side by side: their curves, their differences from a reference, and the inputs that differ. */
public final class ComparisonView extends LiveView {
    public static final String ID = "org.claybench.ui.results.comparison";

    @Override
    Content create(Composite body) {
        return new ComparisonPage(this, body);
    }
}
