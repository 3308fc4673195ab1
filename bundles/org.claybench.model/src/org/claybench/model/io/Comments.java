package org.claybench.model.io;

import java.util.List;

/**
 * The XML comments that belong to an element.
 *
 * @param before on the lines above it
 * @param inside after its last child
 * @param after on the line where it ends
 */
record Comments(List<String> before, List<String> inside, List<String> after) {
    static final Comments NONE = new Comments(List.of(), List.of(), List.of());

    Comments withBefore(List<String> comments) {
        return comments.isEmpty() ? this : new Comments(List.copyOf(comments), inside, after);
    }

    Comments withInside(List<String> comments) {
        return comments.isEmpty() ? this : new Comments(before, List.copyOf(comments), after);
    }

    Comments withAfter(List<String> comments) {
        return comments.isEmpty() ? this : new Comments(before, inside, List.copyOf(comments));
    }
}
