package org.claybench.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;

/** The open projects. Use it on the UI thread only. */
public final class Sessions {
    private static final List<ProjectSession> OPEN = new ArrayList<>();
    private static final Listeners LISTENERS = new Listeners();
    private static @Nullable ProjectSession active;

    private Sessions() {}

    /** The project whose editor was last in front. */
    public static Optional<ProjectSession> active() {
        return Optional.ofNullable(active);
    }

    /** In the order in which they were opened. */
    public static List<ProjectSession> all() {
        return List.copyOf(OPEN);
    }

    /** Listens to projects being opened, closed and activated. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    /** For the editor: this session is in front now, or an editor that has none. */
    public static void activate(@Nullable ProjectSession session) {
        if (session != null && !OPEN.contains(session)) {
            OPEN.add(session);
        }
        if (session != active) {
            active = session;
            LISTENERS.fire();
        }
    }

    /** For the editor. */
    public static void close(ProjectSession session) {
        session.close();
        OPEN.remove(session);
        if (active == session) {
            active = OPEN.isEmpty() ? null : OPEN.get(OPEN.size() - 1);
        }
        LISTENERS.fire();
    }

    /** Checks every project again, since a plug-in has come or gone. */
    public static void methodsChanged() {
        all().forEach(ProjectSession::changed);
    }
}
