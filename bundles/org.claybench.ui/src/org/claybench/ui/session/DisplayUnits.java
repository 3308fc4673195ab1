package org.claybench.ui.session;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.claybench.tables.Dates;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;

/**
 * How values are shown and typed. The model always holds stored units.
 *
 * @param dayZero the date of day 0 if times are shown as dates
 * @param chosen units that the user prefers to the system's
 */
public record DisplayUnits(UnitSystem system, Optional<LocalDate> dayZero, Map<Quantity, Unit> chosen) {
    public DisplayUnits {
        chosen = Map.copyOf(chosen);
    }

    public DisplayUnits(UnitSystem system, Optional<LocalDate> dayZero) {
        this(system, dayZero, Map.of());
    }

    public Unit unit(Quantity quantity) {
        return chosen.getOrDefault(quantity, quantity.displayUnit(system));
    }

    /** A stored value in the display unit. */
    public double show(Quantity quantity, double stored) {
        return unit(quantity).fromStored(stored);
    }

    /** A day as a date, or as a number without its unit. */
    public String day(double day) {
        return dayZero.map(start -> Dates.dateOf(start, day).toString()).orElseGet(() -> Numbers.brief(day));
    }
}
