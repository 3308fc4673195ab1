package org.claybench.solver.evp.column;

import org.claybench.core.ground.Clay;
import org.claybench.core.ground.Layer;
import org.claybench.core.ground.LinearSoil;

/**
 * A finite volume, with the soil and the stresses of its middle.
 *
 * @param top depth before loading (m)
 * @param base depth before loading (m)
 * @param at where its entries start in a state
 * @param initialStress effective (kPa)
 * @param preconsolidation kPa
 * @param kv before loading (m/day)
 * @param closing the fall of ln k with strain, (1 + e0) ln 10 / ck
 */
record Cell(
        Layer layer,
        double top,
        double base,
        int at,
        Material material,
        double initialStress,
        double preconsolidation,
        double kv,
        double closing) {
    static Cell of(Layer layer, double top, double base, int at, Material.Factory clays, Settings settings) {
        double middle = (top + base) / 2;
        double stress = layer.initialStress().at(middle);
        double preconsolidation = Math.max(layer.preconsolidation().at(middle), stress);
        Material material;
        double closing = 0;
        if (layer.soil() instanceof Clay clay) {
            material = clays.create(clay, stress, preconsolidation);
            closing = (1 + clay.e0()) * Math.log(10) / clay.ck();
        } else {
            LinearSoil soil = (LinearSoil) layer.soil();
            double mv = soil.mv() + (soil.mvAtBase() - soil.mv()) * (middle - layer.top()) / layer.thickness();
            material = new LinearMaterial(mv, stress, settings.largeStrain());
        }
        return new Cell(
                layer,
                top,
                base,
                at,
                material,
                stress,
                preconsolidation,
                layer.kv().at(middle),
                closing);
    }

    double height() {
        return base - top;
    }

    double middle() {
        return (top + base) / 2;
    }

    /** The strain without creep at a stress, after a highest stress (kPa). */
    double primaryStrain(double highest, double stress) {
        if (layer.soil() instanceof Clay clay) {
            double peak = Math.max(highest, stress);
            return clay.strain(initialStress, preconsolidation, peak) + clay.strain(peak, peak, stress);
        }
        return ((LinearMaterial) material).strain(stress);
    }

    boolean creeps() {
        return layer.soil() instanceof Clay clay && clay.cAlpha() > 0;
    }
}
