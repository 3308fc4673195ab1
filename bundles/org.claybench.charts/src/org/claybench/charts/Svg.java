package org.claybench.charts;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claybench.tables.Numbers;

/** Draws a chart as an SVG document. */
public final class Svg implements VectorCanvas {
    private final StringBuilder out = new StringBuilder();
    private int clips;

    private Svg() {}

    /** The document of a chart at a size in pixels. */
    public static String of(Chart chart, double width, double height) {
        return of(chart.title(), ChartRenderer.drawing(chart), width, height);
    }

    /** The document of any drawing. */
    public static String of(String title, Drawing drawing, double width, double height) {
        Svg svg = new Svg();
        svg.out.append(format(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
                        + " viewBox=\"0 0 %1$s %2$s\" font-family=\"Helvetica, Arial, sans-serif\">\n<title>%3$s</title>\n",
                number(width), number(height), escape(title)));
        drawing.draw(svg, width, height);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void polyline(double[] x, double[] y, int rgb, double width, double[] dashes) {
        String pattern = Arrays.stream(dashes).mapToObj(Svg::number).collect(Collectors.joining(" "));
        out.append(format(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-linejoin=\"round\"%s/>\n",
                points(x, y), rgb, number(width), pattern.isEmpty() ? "" : " stroke-dasharray=\"" + pattern + "\""));
    }

    @Override
    public void polygon(double[] x, double[] y, int rgb, double opacity) {
        out.append(format(
                "<polygon points=\"%s\" fill=\"#%06x\"%s/>\n",
                points(x, y), rgb, opacity < 1 ? " fill-opacity=\"" + number(opacity) + "\"" : ""));
    }

    @Override
    public void text(String text, double x, double y, double size, int rgb, boolean bold, boolean upward) {
        out.append(format(
                "<text transform=\"translate(%s %s)%s\" font-size=\"%s\" fill=\"#%06x\"%s>%s</text>\n",
                number(x),
                number(y),
                upward ? " rotate(-90)" : "",
                number(size),
                rgb,
                bold ? " font-weight=\"bold\"" : "",
                escape(text)));
    }

    /** An estimate for Helvetica, since the viewer chooses the font. */
    @Override
    public double textWidth(String text, double size, boolean bold) {
        return text.codePoints().mapToDouble(Svg::advance).sum() * size * (bold ? 1.07 : 1);
    }

    private static double advance(int letter) {
        if (" .,:;'′!|()[]/-fijlrtI".indexOf(letter) >= 0) {
            return 0.29;
        }
        if ("mwMW%…".indexOf(letter) >= 0 || Character.isIdeographic(letter)) {
            return 0.92;
        }
        return Character.isUpperCase(letter) ? 0.7 : 0.556;
    }

    @Override
    public void clip(double x, double y, double width, double height) {
        clips++;
        out.append(format(
                "<clipPath id=\"plot%1$d\"><rect x=\"%2$s\" y=\"%3$s\" width=\"%4$s\" height=\"%5$s\"/></clipPath>\n<g clip-path=\"url(#plot%1$d)\">\n",
                clips, number(x), number(y), number(width), number(height)));
    }

    @Override
    public void unclip() {
        out.append("</g>\n");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static String points(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> number(x[i]) + "," + number(y[i]))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Numbers.brief(Math.rint(value * 100) / 100);
    }

    /** Characters that XML cannot hold become spaces. */
    private static String escape(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
