package org.claybench.ui.widgets;

import java.util.Optional;
import org.claybench.tables.read.Question;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks one of the table reader's questions. */
final class QuestionDialog extends MessageDialog {
    private final Question question;
    private String answer = "";

    private QuestionDialog(Question question) {
        super(Ui.shell(), "Paste", null, Ui.literal(question.text()), QUESTION, 0, "Paste", "Cancel");
        this.question = question;
    }

    static Optional<String> ask(Question question) {
        QuestionDialog dialog = new QuestionDialog(question);
        return dialog.open() == OK ? Optional.of(dialog.answer) : Optional.empty();
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Combo combo = new Combo(parent, question.choices().isEmpty() ? SWT.NONE : SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        question.choices().forEach(combo::add);
        combo.addListener(SWT.Modify, event -> answer = combo.getText());
        combo.setText(question.example());
        answer = combo.getText();
        return combo;
    }
}
