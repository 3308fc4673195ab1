package org.claybench.core.ground;

/** Something that acts on the column: a shape in depth times a history in time. */
public final class Load {
    private final String name;
    private final Kind kind;
    private final DepthProfile shape;
    private final LoadHistory history;
    private final DepthProfile verticalStress;
    private final DepthProfile horizontalStress;
    private final DepthProfile immediateSettlement;

    /** What the history measures. Every kind but the two vacuums raises the pore pressure at once by shape × history. */
    public enum Kind {
        /** Pressure from a fill or a structure. */
        PRESSURE,
        /** A change of the effective overburden, by excavation or a move of the water table. */
        OVERBURDEN,
        /** The excess pore pressure of clay that is still consolidating. It adds no total stress. */
        TRAPPED,
        /** Suction in the drains. */
        VACUUM,
        /** Suction in the drains and, under a membrane, on the top and in its blanket. */
        SEALED_VACUUM
    }

    /**
     * A load.
     *
     * @param name what messages and tables call it
     * @param kind what it is
     * @param shape the share of the history's value that acts at each depth
     * @param history its size (kPa); suction is positive
     */
    public Load(String name, Kind kind, DepthProfile shape, LoadHistory history) {
        this.name = name;
        this.kind = kind;
        this.shape = shape;
        this.history = history;
        verticalStress = kind == Kind.PRESSURE || kind == Kind.OVERBURDEN ? shape : DepthProfile.ZERO;
        horizontalStress = verticalStress;
        immediateSettlement = DepthProfile.ZERO;
    }

    private Load(Load other, DepthProfile vertical, DepthProfile horizontal, DepthProfile immediate) {
        name = other.name;
        kind = other.kind;
        shape = other.shape;
        history = other.history;
        verticalStress = vertical;
        horizontalStress = horizontal;
        immediateSettlement = immediate;
    }

    /** A pressure of infinite extent. */
    public static Load fill(Step... steps) {
        return new Load("Fill", Kind.PRESSURE, DepthProfile.constant(1), LoadHistory.of(steps));
    }

    /** This load with the total stresses, per kPa of it, of an area of limited extent. */
    public Load withTotalStresses(DepthProfile vertical, DepthProfile horizontal) {
        return new Load(this, vertical, horizontal, immediateSettlement);
    }

    /** This load with an undrained settlement at each depth, in m per kPa of it. */
    public Load withImmediateSettlement(DepthProfile settlement) {
        return new Load(this, verticalStress, horizontalStress, settlement);
    }

    /** What messages and tables call it. */
    public String name() {
        return name;
    }

    /** What it is. */
    public Kind kind() {
        return kind;
    }

    /** Whether it is a suction. */
    public boolean isVacuum() {
        return kind == Kind.VACUUM || kind == Kind.SEALED_VACUUM;
    }

    /** What drives consolidation, per kPa: the undrained pore pressure, or a vacuum's suction in the drains. */
    public DepthProfile shape() {
        return shape;
    }

    /** Its size through time (kPa). */
    public LoadHistory history() {
        return history;
    }

    /** The total vertical stress per kPa. For a pressure it is the shape, unless Skempton–Bjerrum applies. */
    public DepthProfile verticalStress() {
        return verticalStress;
    }

    /** The undrained total horizontal stress per kPa. It equals the vertical one under a load of infinite extent. */
    public DepthProfile horizontalStress() {
        return horizontalStress;
    }

    /** The undrained settlement at each depth (m per kPa); zero unless it was asked for. */
    public DepthProfile immediateSettlement() {
        return immediateSettlement;
    }
}
