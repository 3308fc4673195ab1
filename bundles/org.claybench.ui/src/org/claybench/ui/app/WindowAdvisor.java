package org.claybench.ui.app;

import org.claybench.ui.session.Settings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window: as large as the screen at first, and as it was left after that. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String SIZE = "window";
    private static final int WIDEST = 1920;
    private static final int TALLEST = 1200;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        String[] size = Settings.get(SIZE, WIDEST + " " + TALLEST).split(" ");
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        window.setInitialSize(new Point(
                Math.min(screen.width, Integer.parseInt(size[0])), Math.min(screen.height, Integer.parseInt(size[1]))));
        window.setTitle("Claybench");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(true);
        window.setShowPerspectiveBar(false);
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getDisplay().getPrimaryMonitor().getClientArea();
        Point size = getWindowConfigurer().getInitialSize();
        shell.setBounds(
                screen.x + (screen.width - size.x) / 2, screen.y + (screen.height - size.y) / 2, size.x, size.y);
        shell.setMinimumSize(800, 560);
        shell.addListener(SWT.Dispose, event -> Settings.put(SIZE, shell.getSize().x + " " + shell.getSize().y));
    }
}
