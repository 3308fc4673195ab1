package org.claybench.ui.lab;

import org.claybench.ui.session.Sessions;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;

/** The menu commands of this bundle. The action's name follows the class after a colon. */
public final class LabHandler extends AbstractHandler implements IExecutableExtension {
    private String action = "";

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        action = String.valueOf(data);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Sessions.active().ifPresent(session -> {
            session.finishTyping();
            switch (action) {
                case "layers" -> Imports.layers(session);
                case "loads" -> Imports.loads(session);
                case "readings" -> Imports.readings(session);
                case "laboratory" -> LaboratoryPage.openTestIn(session);
                default -> BackAnalysisDialog.open(session, session.currentAnalysis());
            }
        });
        return null;
    }
}
