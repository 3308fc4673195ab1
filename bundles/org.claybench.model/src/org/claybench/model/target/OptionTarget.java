package org.claybench.model.target;

import java.util.Optional;
import java.util.OptionalDouble;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchFactory;
import org.claybench.model.Option;
import org.claybench.model.fields.Labels;
import org.claybench.model.fields.Range;
import org.claybench.model.fields.Values;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** An option of an analysis, set or not. Only its method knows whether it exists. */
record OptionTarget(String path, Analysis element, String optionName) implements Target {
    @Override
    public String label() {
        return Labels.of(element) + ": " + optionName;
    }

    @Override
    public @Nullable EStructuralFeature feature() {
        return null;
    }

    @Override
    public @Nullable Quantity quantity() {
        return null;
    }

    @Override
    public Range range() {
        return Range.ANY;
    }

    @Override
    public boolean isNumeric() {
        return text().isEmpty() || number().isPresent();
    }

    @Override
    public boolean isInteger() {
        return false;
    }

    @Override
    public Optional<String> text() {
        return option().map(Option::getValue);
    }

    @Override
    public OptionalDouble number() {
        return Values.number(text().orElse(""));
    }

    @Override
    public void set(String text) {
        if (text.isBlank()) {
            element.getOption().removeIf(option -> optionName.equals(option.getName()));
        } else {
            option().orElseGet(this::addOption).setValue(text.strip());
        }
    }

    @Override
    public void set(double value) throws TargetException {
        if (!Double.isFinite(value)) {
            throw new TargetException(path, "the value is not a finite number.");
        }
        set(Numbers.shortest(value));
    }

    private Optional<Option> option() {
        return element.getOption().stream()
                .filter(option -> optionName.equals(option.getName()))
                .findFirst();
    }

    private Option addOption() {
        Option option = ClaybenchFactory.eINSTANCE.createOption();
        option.setName(optionName);
        element.getOption().add(option);
        return option;
    }
}
