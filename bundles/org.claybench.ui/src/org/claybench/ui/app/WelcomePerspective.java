package org.claybench.ui.app;

import org.claybench.ui.views.ExplorerView;
import org.claybench.ui.views.WelcomeView;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The welcome page, with the Project Explorer beside it. */
public final class WelcomePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(WelcomeView.ID, false, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.addView(ExplorerView.ID, IPageLayout.LEFT, 0.2f, WelcomeView.ID);
        layout.createPlaceholderFolder("org.claybench.ui.otherArea", IPageLayout.BOTTOM, 0.6f, WelcomeView.ID)
                .addPlaceholder("org.claybench.ui.*");
    }
}
