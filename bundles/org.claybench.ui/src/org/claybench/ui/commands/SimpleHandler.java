package org.claybench.ui.commands;

import java.util.Optional;
import org.claybench.ui.editor.ProjectEditor;
import org.claybench.ui.session.Perspectives;
import org.claybench.ui.views.FileActions;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;

/** The commands that need one line each. A command's handler is this class, with the action's name after a colon. */
public final class SimpleHandler extends AbstractHandler implements IExecutableExtension {
    private String action = "";

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        action = String.valueOf(data);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        switch (action) {
            case "new" -> FileActions.create();
            case "open" -> FileActions.open();
            case "close" ->
                Optional.ofNullable(Perspectives.page().getActiveEditor())
                        .ifPresent(editor -> Perspectives.page().closeEditor(editor, true));
            case "welcome" -> Perspectives.showWelcome();
            case "about" -> new AboutDialog().open();
            case "nextPage" -> turn(1);
            case "previousPage" -> turn(-1);
            case "resetLayout" -> Perspectives.page().resetPerspective();
            default -> throw new ExecutionException("There is no action " + action + ".");
        }
        return null;
    }

    private static void turn(int step) {
        if (Perspectives.page().getActiveEditor() instanceof ProjectEditor editor) {
            editor.turnPage(step);
        }
    }
}
