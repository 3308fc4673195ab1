package org.claybench.ui.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.core.MethodInfo;
import org.claybench.core.Methods;
import org.claybench.core.OptionInfo;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.Option;
import org.claybench.model.fields.Labels;
import org.claybench.ui.editor.EditorPage;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Starters;
import org.claybench.ui.widgets.ElementForm;
import org.claybench.ui.widgets.ElementTable;
import org.claybench.ui.widgets.Properties;
import org.claybench.ui.widgets.Property;
import org.claybench.ui.widgets.Ui;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The analyses in one table. The selected one is the current analysis, and its methods' options are below. */
public final class AnalysesPage implements EditorPage {
    private ProjectSession session;
    private ElementTable<Analysis> table;
    private Composite details;
    private Label methods;
    private Label about;
    private ElementForm options;
    private ElementTable<Option> rawOptions;
    private ElementForm place;
    private ElementForm id;

    @Override
    public void create(Composite parent, ProjectSession shown) {
        session = shown;
        Composite body = Ui.scrolled(parent);
        List<Property> columns = new ArrayList<>(List.of(
                Properties.one(Literals.ELEMENT__NAME),
                new MethodProperty(Literals.ANALYSIS__SOLVER),
                new MethodProperty(Literals.ANALYSIS__CREEP)));
        columns.addAll(Properties.of(
                Literals.ANALYSIS__END_TIME,
                Literals.ANALYSIS__PROFILE,
                Literals.ANALYSIS__LOADING,
                Literals.ANALYSIS__DRAINS));
        table = new ElementTable<>(body, session, Analysis.class, Literals.PROJECT__ANALYSIS, columns);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(table.control());
        table.setTitle("Analyses");
        table.setRows(3, 9);
        table.setFactory(this::newAnalysis);
        details = Ui.column(body);
        methods = Ui.heading(details, "");
        GridDataFactory.fillDefaults().indent(0, 4).hint(50, SWT.DEFAULT).applyTo(methods);
        about = Ui.note(details, "");
        about.setFont(Ui.font(-1, SWT.NORMAL));
        options = new ElementForm(details, session, List.of(), 2);
        rawOptions = new ElementTable<>(
                details, session, Option.class, Literals.ANALYSIS__OPTION, Properties.all(Literals.OPTION));
        rawOptions.setTitle("Options as the file has them");
        rawOptions.setRows(2, 8);
        GridDataFactory.swtDefaults().indent(0, 4).applyTo(Ui.heading(details, "Under loaded areas"));
        place = new ElementForm(
                details,
                session,
                Properties.of(
                        Literals.ANALYSIS__X,
                        Literals.ANALYSIS__Y,
                        Literals.ANALYSIS__SKEMPTON_BJERRUM,
                        Literals.ANALYSIS__IMMEDIATE_SETTLEMENT,
                        Literals.ANALYSIS__STRESS_DISTRIBUTION),
                2);
        GridDataFactory.swtDefaults().indent(0, 4).applyTo(Ui.heading(details, "On the command line"));
        id = new ElementForm(details, session, Properties.of(Literals.ELEMENT__ID), 2);
        session.currentAnalysis().ifPresent(table::select);
        table.onSelect(() -> table.selection().ifPresent(session::setCurrentAnalysis));
        session.onCurrentAnalysis(body, () -> session.currentAnalysis().ifPresent(table::select));
    }

    @Override
    public void refresh() {
        Analysis analysis = session.currentAnalysis().orElse(null);
        Ui.show(details, analysis != null);
        if (analysis == null) {
            return;
        }
        List<OptionInfo> declared = OptionProperty.declared(analysis);
        Set<String> names = declared.stream().map(OptionInfo::name).collect(Collectors.toCollection(HashSet::new));
        Ui.setText(methods, "Method of “" + Labels.of(analysis) + "”");
        Ui.setText(about, describe(analysis));
        options.setProperties(
                declared.stream().<Property>map(OptionProperty::new).toList());
        options.setElement(analysis);
        Ui.show(options.control(), !declared.isEmpty());
        rawOptions.setOwner(analysis);
        // An option that no installed method declares, or that is given twice, has no field above.
        Ui.show(
                rawOptions.control(),
                analysis.getOption().stream().anyMatch(option -> !names.remove(option.getName())));
        place.setElement(analysis);
        id.setElement(analysis);
    }

    @Override
    public void reveal(EObject element, @Nullable EStructuralFeature feature) {
        if (table.reveal(element, feature) || place.reveal(element, feature) || id.reveal(element, feature)) {
            return;
        }
        if (element instanceof Option option) {
            OptionProperty.declared((Analysis) option.eContainer()).stream()
                    .filter(info -> info.name().equals(option.getName()))
                    .flatMap(info -> options.field(info.label()).stream())
                    .findFirst()
                    .ifPresentOrElse(Control::setFocus, () -> rawOptions.reveal(element, feature));
        }
    }

    /** A new analysis is of the same site as the current one. */
    private Analysis newAnalysis() {
        Analysis analysis = Starters.analysis(session.project());
        session.currentAnalysis()
                .ifPresent(current -> Stream.of(
                                Literals.ANALYSIS__PROFILE,
                                Literals.ANALYSIS__LOADING,
                                Literals.ANALYSIS__DRAINS,
                                Literals.ANALYSIS__END_TIME)
                        .filter(current::eIsSet)
                        .forEach(feature -> analysis.eSet(feature, current.eGet(feature))));
        return analysis;
    }

    private static String describe(Analysis analysis) {
        Methods installed = Methods.installed();
        String solver = analysis.getSolver() == null
                ? "Choose a solver."
                : describe(installed.solver(analysis.getSolver()), analysis.getSolver());
        String creep = analysis.getCreep();
        return creep == null || Methods.NO_CREEP.equals(creep)
                ? solver
                : solver + "\n" + describe(installed.creepMethod(creep), creep);
    }

    private static String describe(Optional<MethodInfo> method, String id) {
        return method.map(info -> info.name() + ": " + info.description() + " Source: " + info.citation())
                .orElse(
                        "The plug-in that provides “" + id
                                + "” is not installed. Its settings are kept, and it runs again once you install it from the Tools menu.");
    }
}
