package org.claybench.ui.session;

import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Switches the window between the welcome page and the open projects. */
public final class Perspectives {
    public static final String PROJECTS = "org.claybench.ui.perspective";
    public static final String WELCOME = "org.claybench.ui.welcomePerspective";

    private Perspectives() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static void showProjects() {
        show(PROJECTS);
    }

    public static void showWelcome() {
        show(WELCOME);
    }

    private static void show(String id) {
        IPerspectiveDescriptor present = page().getPerspective();
        if (present == null || !id.equals(present.getId())) {
            page().setPerspective(
                            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        }
    }
}
