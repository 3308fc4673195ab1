package org.claybench.ui.commands;

import java.util.List;
import java.util.stream.IntStream;
import org.claybench.model.Analysis;
import org.claybench.ui.widgets.ReferenceProperty;
import org.claybench.ui.widgets.Ui;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Asks which analyses to include. All are ticked at first. */
final class AnalysesDialog extends MessageDialog {
    private final List<Analysis> all;
    private List<Analysis> ticked;

    private AnalysesDialog(String title, List<Analysis> all) {
        super(Ui.shell(), title, null, "Include these analyses:", NONE, 0, "Continue", "Cancel");
        this.all = all;
        ticked = List.copyOf(all);
    }

    /** The ticked ones; none if the user cancels. */
    static List<Analysis> ask(String title, List<Analysis> all) {
        AnalysesDialog dialog = new AnalysesDialog(title, all);
        return dialog.open() == OK ? dialog.ticked : List.of();
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Table table = new Table(parent, SWT.CHECK | SWT.BORDER);
        for (String name : ReferenceProperty.names(all)) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(name);
            item.setChecked(true);
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(380, table.getItemHeight() * Math.min(12, all.size() + 1))
                .applyTo(table);
        table.addListener(SWT.Selection, event -> {
            ticked = IntStream.range(0, all.size())
                    .filter(row -> table.getItem(row).getChecked())
                    .mapToObj(all::get)
                    .toList();
            getButton(OK).setEnabled(!ticked.isEmpty());
        });
        return table;
    }
}
