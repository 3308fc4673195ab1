package org.claybench.report;

import org.claybench.charts.Chart;
import org.claybench.charts.Drawing;
import org.claybench.tables.Table;

/** A piece of a report. Text is printed as it is: there is no markup. */
public sealed interface Block {
    /** A chapter's heading, which is numbered and listed in the contents, or a lesser one. */
    record Heading(String text, boolean chapter) implements Block {}

    /** Running text. A line feed begins a new line. */
    record Paragraph(String text) implements Block {}

    /** An equation, indented on a line of its own. */
    record Equation(String text) implements Block {}

    /** Text that the reader must not miss. */
    record Warning(String text) implements Block {}

    /**
     * A table under its title.
     *
     * @param exact whether its numbers are input, and so are printed with all their digits
     */
    record Grid(Table table, boolean exact) implements Block {}

    /** A vector chart. */
    record Figure(Chart chart) implements Block {}

    /** A vector picture that is laid out at this size, and scaled to the page. */
    record Picture(Drawing drawing, double width, double height) implements Block {}

    static Block heading(String text) {
        return new Heading(text, true);
    }

    static Block subheading(String text) {
        return new Heading(text, false);
    }

    static Block paragraph(String text) {
        return new Paragraph(text);
    }

    static Block equation(String text) {
        return new Equation(text);
    }

    static Block warning(String text) {
        return new Warning(text);
    }

    static Block table(Table table) {
        return new Grid(table, false);
    }

    /** A table of input, printed with all its digits. */
    static Block input(Table table) {
        return new Grid(table, true);
    }

    static Block chart(Chart chart) {
        return new Figure(chart);
    }

    static Block drawing(Drawing drawing, double width, double height) {
        return new Picture(drawing, width, height);
    }
}
