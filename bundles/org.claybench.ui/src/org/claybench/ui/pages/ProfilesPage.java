package org.claybench.ui.pages;

import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Layer;
import org.claybench.model.Profile;
import org.claybench.ui.editor.EditorPage;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.ElementChooser;
import org.claybench.ui.widgets.ElementForm;
import org.claybench.ui.widgets.ElementTable;
import org.claybench.ui.widgets.Properties;
import org.claybench.ui.widgets.Ui;
import org.eclipse.swt.widgets.Composite;

/** The layers. */
public final class ProfilesPage implements EditorPage {
    @Override
    public void create(Composite parent, ProjectSession session) {
        Composite body = Ui.scrolled(parent);
        ElementChooser<Profile> chooser = new ElementChooser<>(body, session, Profile.class, Literals.PROJECT__PROFILE);
        new ElementForm(body, session, Properties.all(Literals.PROFILE), 2)
                .setElement(chooser.selection().orElse(null));
        new ElementTable<>(body, session, Layer.class, Literals.PROFILE__LAYER, Properties.all(Literals.LAYER))
                .setOwner(chooser.selection().orElse(null));
    }
}
