package org.claybench.field.forecast;

/** Settlement extrapolated from readings alone. It holds while the load stays as it was. */
public sealed interface Forecast permits Asaoka, Hyperbola {
    String method();

    /** The settlement that it tends to, m. */
    double finalSettlement();

    /** The settlement on a day in or after the fitted period, m. */
    double at(double day);
}
