package org.claybench.ui.site;

/** What the pointer does on the plan. */
enum Tool {
    SELECT("Select", "Drag a load, a handle or a point. Drag the ground to pan, and scroll to zoom."),
    RECTANGLE("Rectangle", "Drag from one corner to the opposite one."),
    CIRCLE("Circle", "Drag from the centre to the rim."),
    STRIP("Strip", "Drag across the strip, from edge to edge. It runs along y."),
    EMBANKMENT("Embankment", "Drag across the embankment, from toe to toe. It runs along y."),
    POLYGON("Polygon", "Click each corner, then the first one again. Escape cancels."),
    POINT("Point", "Click where you want to know the settlement."),
    SECTION("Section", "Drag the line of the section from A to B.");

    final String label;
    final String hint;

    Tool(String label, String hint) {
        this.label = label;
        this.hint = hint;
    }
}
