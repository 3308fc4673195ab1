package org.claybench.ui.lab;

import java.util.stream.Stream;
import org.claybench.ui.editor.EditorPage;
import org.claybench.ui.editor.ProjectEditor;
import org.claybench.ui.session.Perspectives;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;

/** The editor's page that takes oedometer tests to a soil. Only the soil becomes part of the project. */
public final class LaboratoryPage implements EditorPage {
    private ProjectSession session;
    private TabFolder tabs;
    private CompressionTab compression;
    private TimeTab time;
    private Button makeSoil;

    /** Brings the page to the front, and asks for a test. */
    static void openTestIn(ProjectSession session) {
        session.reveal(session.project(), null);
        if (Perspectives.page().getActiveEditor() instanceof ProjectEditor editor) {
            Stream.of(editor.showPage("laboratory").getChildren())
                    .map(Control::getData)
                    .filter(LaboratoryPage.class::isInstance)
                    .forEach(page -> ((LaboratoryPage) page).openTest());
        }
    }

    @Override
    public void create(Composite parent, ProjectSession opened) {
        session = opened;
        Composite page = Inputs.page(parent);
        page.setData(this);
        Composite buttons = Ui.columns(page, 4);
        Ui.button(buttons, "Open Test…", this::openTest);
        Ui.button(
                buttons,
                "Open Load Step…",
                () -> Imports.loadStep().ifPresent(step -> {
                    time.open(step);
                    tabs.setSelection(1);
                }));
        Ui.button(buttons, "Reset Points", () -> {
            if (tabs.getSelectionIndex() == 0) {
                compression.reset();
            } else {
                time.reset();
            }
        });
        makeSoil = Ui.button(
                buttons,
                "Make Soil…",
                () -> compression.result().ifPresent(found -> SoilDialog.open(session, found, time.result())));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(makeSoil);
        tabs = Inputs.grow(new TabFolder(page, SWT.NONE));
        compression = new CompressionTab(
                Inputs.tab(tabs, "Compression curve"),
                session,
                () -> makeSoil.setEnabled(compression.result().isPresent()));
        time = new TimeTab(Inputs.tab(tabs, "Time curve"), session);
    }

    @Override
    public void refresh() {
        compression.refresh();
        time.refresh();
    }

    private void openTest() {
        Imports.specimens().ifPresent(specimens -> {
            compression.open(specimens);
            tabs.setSelection(0);
        });
    }
}
