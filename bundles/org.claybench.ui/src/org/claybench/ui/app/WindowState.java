package org.claybench.ui.app;

import java.util.Optional;
import org.claybench.ui.session.Perspectives;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Sessions;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Keeps the window's title, its commands and its perspective in step with the open projects. */
final class WindowState implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable update = this::update;
    private Optional<ProjectSession> followed = Optional.empty();

    private WindowState(IWorkbenchPage page) {
        this.page = page;
    }

    static void follow(IWorkbenchPage page) {
        WindowState state = new WindowState(page);
        page.addPartListener(state);
        Sessions.onChange(page.getWorkbenchWindow().getShell(), state::activated);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Display.getCurrent().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing() && page.getEditorReferences().length == 0) {
                    Perspectives.showWelcome();
                }
            });
        }
    }

    private void activated() {
        followed.ifPresent(session -> session.removeListener(update));
        followed = Sessions.active();
        followed.ifPresent(session -> session.addListener(update));
        update();
    }

    private void update() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            page.getWorkbenchWindow()
                    .getShell()
                    .setText(followed.map(session -> session.title() + " – ").orElse("") + "Claybench");
            ProjectState.update();
        }
    }
}
