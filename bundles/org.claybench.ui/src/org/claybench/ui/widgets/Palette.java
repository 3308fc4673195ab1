package org.claybench.ui.widgets;

import java.util.List;
import org.claybench.model.check.Finding;
import org.eclipse.swt.graphics.Color;

/** The workbench's colours. They need no disposal. */
public final class Palette {
    public static final Color INK = new Color(0x1f, 0x29, 0x33);
    public static final Color MUTED = new Color(0x66, 0x70, 0x7a);
    public static final Color FAINT = new Color(0x9a, 0xa3, 0xac);
    public static final Color RULE = new Color(0xd9, 0xde, 0xe3);
    public static final Color PAPER = new Color(0xff, 0xff, 0xff);
    public static final Color PANEL = new Color(0xf4, 0xf6, 0xf8);
    public static final Color ACCENT = new Color(0x00, 0x67, 0xa5);
    public static final Color SELECTED = new Color(0xe0, 0xee, 0xf8);
    public static final Color ERROR = new Color(0xc0, 0x26, 0x26);
    public static final Color ERROR_TINT = new Color(0xfd, 0xe6, 0xe4);
    public static final Color WARNING = new Color(0xa8, 0x62, 0x00);
    public static final Color WARNING_TINT = new Color(0xff, 0xf4, 0xd6);
    public static final Color WATER = new Color(0x1e, 0x88, 0xd2);

    /** Lines that stay apart for colour-blind readers (Okabe and Ito's set). */
    private static final List<Color> LINES = List.of(
            new Color(0x00, 0x72, 0xb2),
            new Color(0xd5, 0x5e, 0x00),
            new Color(0x00, 0x9e, 0x73),
            new Color(0xcc, 0x79, 0xa7),
            new Color(0xe6, 0x9f, 0x00),
            new Color(0x56, 0xb4, 0xe9));

    private static final List<Color> SOILS = List.of(
            new Color(0xd8, 0xc7, 0xa8),
            new Color(0xbf, 0xc9, 0xc2),
            new Color(0xcb, 0xb4, 0x9c),
            new Color(0xc6, 0xcc, 0xd6),
            new Color(0xd9, 0xd2, 0xb4),
            new Color(0xc9, 0xba, 0xb6));

    private Palette() {}

    public static Color soil(int index) {
        return SOILS.get(Math.floorMod(index, SOILS.size()));
    }

    public static Color line(int index) {
        return LINES.get(Math.floorMod(index, LINES.size()));
    }

    public static Color of(Finding finding) {
        return finding.isError() ? ERROR : WARNING;
    }

    public static Color tint(Finding finding) {
        return finding.isError() ? ERROR_TINT : WARNING_TINT;
    }
}
