package org.claybench.ui.commands;

import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.tables.UnitSystem;
import org.claybench.ui.session.Sessions;
import org.claybench.ui.session.UnitPreference;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The View menu's choice of units, and of days or dates. */
public final class UnitsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {
            choice("SI Units", UnitPreference.system() == UnitSystem.SI, () -> UnitPreference.setSystem(UnitSystem.SI)),
            choice("US Units", UnitPreference.system() == UnitSystem.US, () -> UnitPreference.setSystem(UnitSystem.US)),
            new Separator(),
            choice("Times as Days", !UnitPreference.dates(), () -> UnitPreference.setDates(false)),
            choice("Times as Dates", UnitPreference.dates(), UnitsMenu::showDates)
        };
    }

    private static void showDates() {
        UnitPreference.setDates(true);
        Sessions.active()
                .filter(session -> session.units().dayZero().isEmpty())
                .ifPresent(session -> session.reveal(session.project(), Literals.PROJECT__START_DATE));
    }

    private static IContributionItem choice(String text, boolean chosen, Runnable choose) {
        Action action = new Action(text, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    choose.run();
                }
            }
        };
        action.setChecked(chosen);
        return new ActionContributionItem(action);
    }
}
