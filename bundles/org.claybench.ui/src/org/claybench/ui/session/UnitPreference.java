package org.claybench.ui.session;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;
import org.eclipse.swt.widgets.Widget;

/** The user's choice of display units, which holds for every project. */
public final class UnitPreference {
    /** Quantities for which practice differs so much that each has its own choice of unit. */
    public static final List<Quantity> CHOOSABLE = List.of(
            Quantity.PERMEABILITY, Quantity.CONSOLIDATION_COEFFICIENT, Quantity.COMPRESSIBILITY, Quantity.DISCHARGE);

    private static final Listeners LISTENERS = new Listeners();

    private UnitPreference() {}

    public static UnitSystem system() {
        return "US".equals(Settings.get("units", "SI")) ? UnitSystem.US : UnitSystem.SI;
    }

    public static void setSystem(UnitSystem system) {
        set("units", system.name());
    }

    /** Whether times are shown as dates in a project that has a start date. */
    public static boolean dates() {
        return Boolean.parseBoolean(Settings.get("dates", "false"));
    }

    public static void setDates(boolean dates) {
        set("dates", String.valueOf(dates));
    }

    /** Chooses the unit of one of the {@link #CHOOSABLE} quantities, within the present system. */
    public static void setUnit(Quantity quantity, Unit unit) {
        set(key(quantity), unit.symbol());
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    static Listeners listeners() {
        return LISTENERS;
    }

    /** The units for values that belong to no project's calendar. */
    public static DisplayUnits units() {
        Map<Quantity, Unit> chosen = new EnumMap<>(Quantity.class);
        for (Quantity quantity : CHOOSABLE) {
            quantity.findUnit(Settings.get(key(quantity), "none")).ifPresent(unit -> chosen.put(quantity, unit));
        }
        return new DisplayUnits(system(), Optional.empty(), chosen);
    }

    static DisplayUnits of(Project project) {
        return new DisplayUnits(system(), dates() ? Elements.startDate(project) : Optional.empty(), units().chosen());
    }

    private static String key(Quantity quantity) {
        return "unit." + system() + "." + quantity;
    }

    private static void set(String key, String value) {
        Settings.put(key, value);
        LISTENERS.fire();
    }
}
