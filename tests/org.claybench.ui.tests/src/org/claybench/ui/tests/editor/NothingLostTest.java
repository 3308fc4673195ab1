package org.claybench.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.claybench.ui.editor.Drafts;
import org.claybench.ui.session.Perspectives;
import org.claybench.ui.session.ProjectFiles;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.tests.support.Bench;
import org.claybench.ui.tests.support.WorkbenchExtension;
import org.claybench.ui.widgets.Ui;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Unsaved work, other programs' changes and files that cannot be read or written. */
@ExtendWith(WorkbenchExtension.class)
class NothingLostTest {
    @Test
    void unsavedWorkComesBackAfterACrash() throws IOException {
        ProjectSession crashed = edited();
        Path file = crashed.file();
        Bench.await("the draft", () -> Drafts.files().contains(file));
        // A crash leaves on disk what an orderly close removes.
        byte[] draft = Files.readAllBytes(Drafts.of(file));
        Bench.ui(() -> Perspectives.page().closeAllEditors(false));
        Drafts.flush();
        assertFalse(Files.exists(Drafts.of(file)));
        Files.write(Drafts.of(file), draft);

        ProjectSession recovered = Bench.open(file);
        assertEquals("Mine", recovered.project().getName());
        assertTrue(Bench.get(recovered::isDirty));
        assertEquals(Projects.SMALL, Files.readString(file));
        Bench.click(Bench.shell(), "Go back to the saved file");
        Bench.await("the saved project", () -> "Test".equals(recovered.project().getName()) && !recovered.isDirty());
    }

    @Test
    void aFileChangedOnDiskPromptsAndIsNotOverwrittenUnasked() throws IOException {
        ProjectSession session = edited();
        String theirs = Projects.SMALL.replace("name=\"Test\"", "name=\"Theirs\"");
        Files.writeString(session.file(), theirs);
        Projects.save();
        Bench.click(Bench.dialog("File changed"), "Cancel");
        Bench.label(Bench.shell(), "was changed by another program");
        assertEquals(theirs, Files.readString(session.file()));
        Bench.click(Bench.shell(), "Reload");
        Control name = Bench.field(Bench.showPage("project"), "Name");
        Bench.await("their name", () -> "Theirs".equals(((Text) name).getText()));
    }

    @Test
    void aSaveThatFailsKeepsTheEditorAndTheEdit() throws IOException {
        ProjectSession session = edited();
        Files.delete(session.file());
        Files.delete(session.file().getParent());
        Bench.command("org.claybench.ui.close");
        Bench.click(Bench.dialog("Save Resource"), "Save");
        Bench.click(Bench.dialog("Not saved"), "OK");
        Bench.await("the draft", () -> Drafts.files().contains(session.file()));
        assertTrue(Bench.get(() -> session.isDirty() && !session.isClosed()));

        Path elsewhere = Bench.folder().resolve("elsewhere.clay");
        Ui.answerNextFileDialog(elsewhere);
        Bench.command(IWorkbenchCommandConstants.FILE_SAVE_AS);
        Bench.await("the save", () -> !session.isDirty());
        assertTrue(Files.readString(elsewhere).contains("Mine"));
        assertEquals("elsewhere.clay", Bench.get(() -> Bench.editor().getPartName()));
    }

    @Test
    void aDamagedOrNewerFileIsExplainedAndLeftAlone() throws IOException {
        Map<String, String> explanations = Map.of(
                Projects.SMALL.substring(0, 200),
                "is damaged",
                Projects.SMALL.replace("project:1", "project:2"),
                "newer Claybench");
        for (Map.Entry<String, String> expected : explanations.entrySet()) {
            Path file = Files.writeString(Bench.folder().resolve("bad.clay"), expected.getKey());
            assertEquals(Optional.empty(), Bench.get(() -> ProjectFiles.open(file)));
            Bench.label(Bench.shell(), expected.getValue());
            assertFalse(
                    Bench.get(() -> Bench.editor().isDirty() || Bench.editor().isSaveAsAllowed()));
            assertEquals(expected.getKey(), Files.readString(file));
        }
    }

    private static ProjectSession edited() {
        ProjectSession session = Bench.openText(Projects.SMALL);
        Bench.enter(Bench.showPage("project"), "Name", "Mine");
        return session;
    }
}
