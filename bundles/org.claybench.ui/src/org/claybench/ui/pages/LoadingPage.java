package org.claybench.ui.pages;

import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Footprint;
import org.claybench.model.Loading;
import org.claybench.ui.editor.EditorPage;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Starters;
import org.claybench.ui.sketch.AreaSketch;
import org.claybench.ui.sketch.HistorySketch;
import org.claybench.ui.widgets.ElementChooser;
import org.claybench.ui.widgets.ElementForm;
import org.claybench.ui.widgets.Properties;
import org.claybench.ui.widgets.Ui;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** A loading's loads, vacuums, excavations and water levels, beside their history and the chosen one's area. */
public final class LoadingPage implements EditorPage {
    private ElementChooser<Loading> chooser;
    private UsedBy usedBy;
    private ElementForm form;
    private PartChooser parts;
    private PartDetails details;
    private SashForm sketches;
    private HistorySketch history;
    private AreaSketch area;

    @Override
    public void create(Composite parent, ProjectSession session) {
        SashForm split = Ui.split(parent, SWT.HORIZONTAL);
        Composite body = Ui.scrolled(split);
        chooser = new ElementChooser<>(body, session, Loading.class, Literals.PROJECT__LOADING);
        chooser.setFactory(Starters::loading);
        usedBy = new UsedBy(body, session, Literals.ANALYSIS__LOADING);
        form = new ElementForm(body, session, Properties.of(Literals.ELEMENT__NAME, Literals.ELEMENT__ID), 2);
        Ui.rule(body);
        parts = new PartChooser(body, session, this::refresh);
        details = new PartDetails(body, session);
        sketches = Ui.split(split, SWT.VERTICAL);
        history = new HistorySketch(sketches, session);
        area = new AreaSketch(sketches, session);
        sketches.setWeights(64, 36);
        split.setWeights(59, 41);
        chooser.select(usedBy.current());
        chooser.onSelect(this::refresh);
        session.onCurrentAnalysis(split, () -> chooser.select(usedBy.current()));
    }

    @Override
    public void refresh() {
        usedBy.show(chooser.selection());
        form.setElement(chooser.selection().orElse(null));
        parts.show(chooser.selection());
        details.show(parts.selection());
        history.show(chooser.selection().orElse(null));
        history.highlight(parts.selection().orElse(null));
        Footprint footprint = parts.selection().orElse(null) instanceof Footprint placed ? placed : null;
        area.show(footprint);
        sketches.setMaximizedControl(footprint == null ? history : null);
    }

    @Override
    public void reveal(EObject element, @Nullable EStructuralFeature feature) {
        chooser.select(element);
        if (!form.reveal(element, feature)) {
            parts.select(LoadParts.holding(element));
            details.reveal(element, feature);
        }
    }
}
