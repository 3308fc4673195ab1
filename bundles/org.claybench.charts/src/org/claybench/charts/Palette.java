package org.claybench.charts;

/** Line styles that readers with any colour vision, or a grey printer, can tell apart. Over forty differ. */
public final class Palette {
    /** For construction lines and initial states. */
    public static final Style GUIDE = new Style(0x6B6B6B, Dash.SOLID, 1, Marker.CIRCLE);

    /** For readings. */
    public static final Style MEASURED = new Style(0x000000, Dash.SOLID, 1, Marker.CIRCLE);

    static final int INK = 0x222222;
    static final int FRAME = 0x8A8A8A;
    static final int GRID = 0xDEDEDE;
    static final int FINE_GRID = 0xF2F2F2;
    static final int PAPER = 0xFFFFFF;

    /** Six of Okabe and Ito's colours (their yellow is too pale for a line), and five of Paul Tol's muted set. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x882255, 0x332288, 0x56B4E9, 0x999933, 0xAA4499, 0x117733
    };

    private Palette() {}

    /** The colour of the series with an index. */
    public static int rgb(int index) {
        return COLOURS[Math.floorMod(index, COLOURS.length)];
    }

    /** The dash of the series with an index. */
    public static Dash dash(int index) {
        return Dash.values()[Math.floorMod(index, Dash.values().length)];
    }

    /** The colour, dash and marker of the series with an index. */
    public static Style style(int index) {
        return new Style(rgb(index), dash(index), 2, Marker.values()[Math.floorMod(index, Marker.values().length)]);
    }

    /** As {@link #style}, with an unbroken line. */
    public static Style solid(int index) {
        return style(index).with(Dash.SOLID);
    }
}
