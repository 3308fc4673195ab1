package org.claybench.ui.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claybench.field.fit.Parameter;
import org.claybench.lab.Span;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Layer;
import org.claybench.model.Soil;
import org.claybench.model.target.Target;
import org.claybench.tables.InputException;
import org.claybench.tables.Numbers;
import org.claybench.tables.Typed;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;
import org.claybench.ui.widgets.Choices;
import org.claybench.ui.widgets.Ui;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The parameters of a back-analysis, a row each: which value, and its bounds. */
final class ParameterRows {
    /** The inputs of one row. */
    private record Entry(Combo which, Text lower, Text upper, Label unit) {}

    private final Composite body;
    private final UnitSystem system;
    private final Runnable changed;
    private final List<Entry> entries = new ArrayList<>();
    private List<Target> candidates = List.of();

    ParameterRows(Composite parent, UnitSystem system, Runnable changed) {
        this.system = system;
        this.changed = changed;
        body = Ui.scrolled(parent);
    }

    /** Starts again with the permeability and the compressibility of the analysis's thickest layer. */
    void offer(Analysis analysis) {
        Stream.of(body.getChildren()).forEach(Control::dispose);
        entries.clear();
        candidates = Parameter.candidates(analysis);
        Optional<Soil> main = Optional.ofNullable(analysis.getProfile())
                .flatMap(profile -> profile.getLayer().stream().max(Comparator.comparingDouble(Layer::getThickness)))
                .map(Layer::getSoil);
        for (EAttribute attribute : List.of(Literals.SOIL__KV, Literals.SOIL__CC, Literals.SOIL__MV)) {
            IntStream.range(0, candidates.size())
                    .filter(i -> main.equals(Optional.of(candidates.get(i).element()))
                            && attribute.equals(candidates.get(i).feature()))
                    .forEach(this::add);
        }
    }

    void addRow() {
        add(-1);
    }

    /** The rows that name a value. It throws an {@link InputException} for bounds that will not do. */
    List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.which().getSelectionIndex() >= 0) {
                Target target = candidates.get(entry.which().getSelectionIndex());
                parameters.add(
                        Parameter.of(target, Span.between(bound(target, entry.lower()), bound(target, entry.upper()))));
            }
        }
        return parameters;
    }

    private double bound(Target target, Text field) {
        return Typed.optional(
                        target.label(),
                        field.getText(),
                        text -> Parameter.quantityOf(target).parse(text, system))
                .orElseThrow(() -> new InputException(target.label() + " needs both bounds."));
    }

    private void add(int index) {
        Composite row = Ui.columns(body, 6);
        Combo which = Inputs.fill(Choices.combo(row), "Parameter");
        Choices.offer(which, candidates.stream().map(Target::label).toList());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(6, 1)
                .hint(70, SWT.DEFAULT)
                .applyTo(which);
        Entry entry = new Entry(
                which,
                Inputs.text(row, "from", "", "The lower bound.", () -> {}),
                Inputs.text(row, "to", "", "The upper bound.", () -> {}),
                Ui.label(row, ""));
        Ui.tool(
                Ui.toolBar(row),
                "",
                "delete",
                "Remove this parameter",
                () -> row.getDisplay().asyncExec(() -> {
                    entries.remove(entry);
                    row.dispose();
                    Ui.relayout(body);
                    changed.run();
                }));
        GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(entry.unit());
        entries.add(entry);
        which.addListener(SWT.Selection, event -> fillBounds(entry));
        entry.lower().addListener(SWT.Modify, event -> changed.run());
        entry.upper().addListener(SWT.Modify, event -> changed.run());
        if (index >= 0) {
            which.select(index);
            fillBounds(entry);
        }
        Ui.relayout(body);
    }

    private void fillBounds(Entry entry) {
        Target target = candidates.get(entry.which().getSelectionIndex());
        Unit unit = Parameter.quantityOf(target).displayUnit(system);
        Optional<Span> bounds = Parameter.usualBounds(target);
        entry.lower()
                .setText(bounds.map(span -> Numbers.brief(unit.fromStored(span.from())))
                        .orElse(""));
        entry.upper()
                .setText(bounds.map(span -> Numbers.brief(unit.fromStored(span.to())))
                        .orElse(""));
        Ui.setText(entry.unit(), unit.symbol());
        changed.run();
    }
}
