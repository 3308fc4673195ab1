package org.claybench.report.pdf;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Puts Hebrew and Arabic in the order, and the joined forms, in which a PDF must draw them. */
final class RightToLeft {
    private static final String BRACKETS = "()[]{}<>";
    /** Each Arabic letter's presentation forms: alone, final, and for most also initial and medial. */
    private static final Map<Character, String> FORMS = forms();

    private RightToLeft() {}

    /** One line of text, from left to right as it is seen. */
    static String arrange(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        String joined = join(text);
        Bidi bidi = new Bidi(joined, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            String run = joined.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] = levels[i] % 2 == 0 ? run : mirror(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String mirror(String run) {
        StringBuilder mirrored = new StringBuilder(run).reverse();
        for (int i = 0; i < mirrored.length(); i++) {
            int bracket = BRACKETS.indexOf(mirrored.charAt(i));
            if (bracket >= 0) {
                mirrored.setCharAt(i, BRACKETS.charAt(bracket ^ 1));
            }
        }
        return mirrored.toString();
    }

    private static String join(String text) {
        StringBuilder joined = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            String forms = formsAt(text, i);
            boolean before =
                    forms.length() > 1 && formsAt(text, neighbour(text, i, -1)).length() == 4;
            boolean after =
                    forms.length() == 4 && formsAt(text, neighbour(text, i, 1)).length() > 1;
            if (!forms.isEmpty()) {
                joined.setCharAt(i, forms.charAt((before ? 1 : 0) + (after ? 2 : 0)));
            }
        }
        return joined.toString();
    }

    /** Letters join across their vowel marks. */
    private static int neighbour(String text, int index, int step) {
        int next = index + step;
        while (next >= 0
                && next < text.length()
                && Character.getType(text.charAt(next)) == Character.NON_SPACING_MARK) {
            next += step;
        }
        return next;
    }

    private static String formsAt(String text, int index) {
        return index < 0 || index >= text.length() ? "" : FORMS.getOrDefault(text.charAt(index), "");
    }

    private static Map<Character, String> forms() {
        Map<Character, String> forms = new HashMap<>();
        // Unicode's two blocks of presentation forms list them in that order: Arabic's letters, then those of Persian
        // and Urdu.
        for (char[] block : new char[][] {{0xFE80, 0xFEF4}, {0xFB50, 0xFBB1}, {0xFBFC, 0xFBFF}}) {
            for (char form = block[0]; form <= block[1]; form++) {
                String letter = Normalizer.normalize(String.valueOf(form), Normalizer.Form.NFKC);
                forms.merge(letter.charAt(0), String.valueOf(form), String::concat);
            }
        }
        return forms;
    }
}
