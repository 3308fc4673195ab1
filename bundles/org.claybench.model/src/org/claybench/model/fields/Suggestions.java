package org.claybench.model.fields;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claybench.model.io.Unread;

/** Guesses what a mistyped name was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 60;
    private static final int MOST_LISTED = 20;
    /** Keeps a file full of faults from taking minutes. */
    private static final int MOST_COMPARED = 200;

    private Suggestions() {}

    /** The known word that is a slip or two away, ignoring letter case, if just one is nearest. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        int least = word.length() < 3 ? 1 : Math.min(word.length() / 3, 3) + 1;
        Optional<String> nearest = Optional.empty();
        for (String candidate : known.stream().limit(MOST_COMPARED).toList()) {
            if (word.length() > LONGEST_WORD || Math.abs(candidate.length() - word.length()) > least) {
                continue;
            }
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = Optional.of(candidate);
            } else if (distance == least) {
                nearest = Optional.empty();
            }
        }
        return nearest;
    }

    /** A sentence that names the nearest known word, or else lists them; empty if none is known. */
    public static String hint(String word, Collection<String> known) {
        return nearest(word, known)
                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                .orElseGet(() -> known.isEmpty() ? "" : "Choose from " + list(known) + ".");
    }

    /** The words between commas, cut short where there are many. */
    public static String list(Collection<String> words) {
        List<String> shown = words.stream()
                .limit(MOST_LISTED)
                .map(word -> Unread.shorten(word, LONGEST_WORD))
                .toList();
        return String.join(", ", shown)
                + (words.size() > MOST_LISTED ? " and " + (words.size() - MOST_LISTED) + " more" : "");
    }

    /** The number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
