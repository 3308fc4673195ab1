package org.claybench.tables.read;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What must be asked before a file can be read without guessing.
 *
 * @param choices the likely answers; empty if the answer is a value to type
 * @param example an answer to show in a message
 */
public record Question(Setting setting, String text, List<String> choices, String example) {
    private static final int MOST_LISTED = 12;

    public Question {
        choices = List.copyOf(choices);
    }

    public static Question choice(Setting setting, String text, List<String> choices) {
        return new Question(setting, text, choices, choices.isEmpty() ? "" : choices.get(0));
    }

    public static Question value(Setting setting, String text, String example) {
        return new Question(setting, text, List.of(), example);
    }

    /** The question with the flag that settles it. */
    public String withFlag() {
        String others = choices.stream().skip(1).limit(MOST_LISTED).collect(Collectors.joining(", "));
        return text + " Say with, for example, " + setting.usage(example)
                + (others.isEmpty() ? "" : " (or: " + others + (choices.size() > MOST_LISTED + 1 ? ", ...)" : ")"))
                + ".";
    }
}
