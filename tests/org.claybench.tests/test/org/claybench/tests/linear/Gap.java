package org.claybench.tests.linear;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.claybench.core.Result;
import org.claybench.core.Snapshot;

/**
 * The largest differences between two results.
 *
 * @param settlement m
 * @param pressure kPa
 * @param where the day and depth of each
 */
record Gap(double settlement, double pressure, String where) {
    static Gap between(Result first, Result second, double[] times, double[] depths) {
        double settlement = 0;
        double pressure = 0;
        String whereSettlement = "";
        String wherePressure = "";
        for (double time : times) {
            Snapshot a = first.at(time);
            Snapshot b = second.at(time);
            for (double depth : depths) {
                double s = Math.abs(a.settlement(depth) - b.settlement(depth));
                double u = Math.abs(a.porePressure(depth) - b.porePressure(depth));
                whereSettlement =
                        s > settlement ? "settlement on day " + time + " at " + depth + " m" : whereSettlement;
                wherePressure = u > pressure ? "pressure on day " + time + " at " + depth + " m" : wherePressure;
                settlement = Math.max(settlement, s);
                pressure = Math.max(pressure, u);
            }
        }
        return new Gap(settlement, pressure, whereSettlement + ", " + wherePressure);
    }

    void assertWithin(double metres, double kilopascals, String what) {
        assertTrue(
                settlement <= metres && pressure <= kilopascals,
                () -> what + ": " + this + " exceeds " + metres + " m or " + kilopascals + " kPa");
    }
}
