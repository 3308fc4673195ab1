package org.claybench.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.claybench.tables.UnitSystem;
import org.claybench.ui.session.Perspectives;
import org.claybench.ui.session.UnitPreference;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves the workbench as each test found it, and fails a test during which an error was logged. */
public final class WorkbenchExtension implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        errors.clear();
        Platform.addLogListener(listener);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Shell window = Bench.shell();
        Bench.ui(() -> Stream.of(window.getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
        Bench.ui(() -> {
            Perspectives.page().closeAllEditors(false);
            UnitPreference.setSystem(UnitSystem.SI);
            UnitPreference.setDates(false);
        });
        Bench.ui(() -> {});
        Platform.removeLogListener(listener);
        if (!errors.isEmpty()) {
            fail(
                    "The platform's log has " + errors.size() + " error(s). The first: "
                            + errors.get(0).getMessage(),
                    errors.get(0).getException());
        }
    }
}
