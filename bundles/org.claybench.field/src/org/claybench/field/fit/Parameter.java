package org.claybench.field.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.claybench.lab.Span;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.model.fields.Range;
import org.claybench.model.target.Target;
import org.claybench.model.target.TargetException;
import org.claybench.tables.InputException;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A number to be fitted, with its bounds in stored units. A positive one is fitted in its logarithm.
 *
 * @param path as {@link Target} names it
 * @param original its value in the project, if it has one
 */
public record Parameter(String path, Quantity quantity, OptionalDouble original, double lower, double upper) {
    /**
     * Reads {@code clay.kv} or {@code clay.kv=1e-5:1e-3}. Without bounds, a permeability may change a hundredfold and
     * any other value tenfold.
     */
    public static Parameter parse(Analysis analysis, String text) {
        String[] parts = text.split("=", 2);
        Target target = target(analysis, parts[0]);
        Quantity quantity = quantityOf(target);
        return of(
                target,
                parts.length > 1
                        ? Span.parse(parts[1], quantity, quantity.storedUnit())
                        : usualBounds(target)
                                .orElseThrow(() -> new InputException(
                                        target.path() + " needs bounds: write " + target.path() + "=FROM:TO.")));
    }

    public static Parameter of(Target target, Span bounds) {
        Range range = target.range();
        if (bounds.from() >= bounds.to() || !range.contains(bounds.from()) || !range.contains(bounds.to())) {
            throw new InputException(
                    "The bounds of " + target.path() + " must differ, and be " + range.describe() + ".");
        }
        return new Parameter(target.path(), quantityOf(target), target.number(), bounds.from(), bounds.to());
    }

    /** The numbers of an analysis that can be fitted. */
    public static List<Target> candidates(Analysis analysis) {
        return Target.numeric(analysis).stream()
                .filter(target -> canBeFitted(analysis, target))
                .toList();
    }

    /** Bounds around the present value; empty where there is none to scale, or it is an option. */
    public static Optional<Span> usualBounds(Target target) {
        double value = target.number().orElse(0);
        if (value == 0 || target.isOption()) {
            return Optional.empty();
        }
        double factor = target.quantity() == Quantity.PERMEABILITY ? 100 : 10;
        Span bounds = Span.between(Numbers.tidy(value / factor), Numbers.tidy(value * factor));
        double least = target.feature() == ClaybenchPackage.Literals.LAYER__OCR && value >= 1
                ? 1
                : target.range().min();
        return Optional.of(
                new Span(Math.max(least, bounds.from()), Math.min(target.range().max(), bounds.to())));
    }

    /** What the value measures. An option is a plain number. */
    public static Quantity quantityOf(Target target) {
        Quantity quantity = target.quantity();
        return quantity == null ? Quantity.RATIO : quantity;
    }

    static Target target(Analysis analysis, String path) {
        try {
            Target target = Target.resolve(Elements.project(analysis), path);
            if (!canBeFitted(analysis, target)) {
                throw new InputException(target.path() + " cannot be fitted. Choose a continuous number that "
                        + Labels.place(analysis) + " uses.");
            }
            return target;
        } catch (TargetException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    private static boolean canBeFitted(Analysis analysis, Target target) {
        return target.isNumeric()
                && !target.isInteger()
                && target.feature() != ClaybenchPackage.Literals.ANALYSIS__END_TIME
                && EcoreUtil.isAncestor(Elements.usedBy(analysis), target.element());
    }

    /** The value at a position, which is 0 at the lower bound and 1 at the upper. */
    double value(double position) {
        return lower > 0 ? lower * Math.pow(upper / lower, position) : lower + (upper - lower) * position;
    }

    /** The position of the project's value, or the middle; kept a little inside the bounds. */
    double start() {
        double value = Math.max(lower, Math.min(upper, original.orElse(value(0.5))));
        double position =
                lower > 0 ? Math.log(value / lower) / Math.log(upper / lower) : (value - lower) / (upper - lower);
        return Math.max(0.02, Math.min(0.98, position));
    }

    /** A step in position for finite differences: 1% of the value, which is well above the solvers' own error. */
    double step() {
        return lower > 0 ? Math.min(0.05, 0.01 / Math.log(upper / lower)) : 0.004;
    }
}
