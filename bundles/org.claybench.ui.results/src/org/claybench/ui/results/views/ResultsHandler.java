package org.claybench.ui.results.views;

import java.util.Set;
import java.util.function.Consumer;
import org.claybench.compare.Variants;
import org.claybench.ui.results.live.Entry;
import org.claybench.ui.results.live.LiveResults;
import org.claybench.ui.widgets.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Carries out this bundle's commands on the current analysis. */
public final class ResultsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "duplicateVariant" -> onCurrent(entry -> VariantActions.duplicate(entry, Set.of()));
            case "duplicateSeparate" ->
                onCurrent(entry -> VariantActions.duplicate(entry, Set.of(Variants.Part.values())));
            case "everyMethod" -> onCurrent(VariantActions::everyMethod);
            case "check" -> onCurrent(VariantActions::check);
            case "showComparison" -> VariantActions.showView(ComparisonView.ID);
            case "showNumbers" -> VariantActions.showView(NumbersView.ID);
            default -> VariantActions.showView(ChartsView.ID);
        }
        return null;
    }

    private static void onCurrent(Consumer<Entry> action) {
        LiveResults.get()
                .current()
                .ifPresentOrElse(
                        action,
                        () -> Ui.error(
                                "No Analysis", "This project has no analysis yet. Add one on the Analyses page."));
    }
}
