package org.claybench.ui.site;

import static org.claybench.model.ClaybenchPackage.Literals.POINT;
import static org.claybench.model.ClaybenchPackage.Literals.PROJECT__POINT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.claybench.charts.Chart;
import org.claybench.model.Footprint;
import org.claybench.model.Point;
import org.claybench.tables.Quantity;
import org.claybench.tables.Table;
import org.claybench.ui.results.chart.ChartWidget;
import org.claybench.ui.results.table.TableWidget;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.ElementTable;
import org.claybench.ui.widgets.Palette;
import org.claybench.ui.widgets.Properties;
import org.claybench.ui.widgets.Property;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The tabs under the plan: the selected area, the points, their differences, the section and the warnings. */
final class Details {
    private final ProjectSession session;
    private final CTabFolder folder;
    private final AreaForm area;
    private final ElementTable<Point> points;
    private final TableWidget differences;
    private final ChartWidget section;
    private final Text warnings;
    private final CTabItem areaTab;
    private final CTabItem pointsTab;
    private final CTabItem sectionTab;
    private final CTabItem warningsTab;
    private double[] settlements = {};

    Details(Composite parent, ProjectSession session, PlanEdits edits) {
        this.session = session;
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setBackground(Palette.PANEL);
        folder.setSelectionBackground(Palette.PAPER);
        area = new AreaForm(folder, session, edits);
        areaTab = tab("Area", area.control());
        List<Property> columns = new ArrayList<>(Properties.all(POINT));
        columns.add(
                Properties.derived("Settlement", "On the day of the map.", Quantity.SMALL_LENGTH, this::settlement));
        points = new ElementTable<>(folder, session, Point.class, PROJECT__POINT, columns);
        points.onSelect(() -> points.selection()
                .filter(point -> isShowingPoints() && !edits.selection().equals(Optional.of(point)))
                .ifPresent(edits::select));
        pointsTab = tab("Points", points.control());
        differences = new TableWidget(folder);
        tab("Differential settlement", differences);
        section = new ChartWidget(folder);
        sectionTab = tab("Section A–B", section);
        warnings = new Text(folder, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        warningsTab = tab("Warnings", warnings);
        folder.setSelection(areaTab);
    }

    private CTabItem tab(String name, Control control) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(name);
        item.setControl(control);
        return item;
    }

    private boolean isShowingPoints() {
        return folder.getSelection() == pointsTab;
    }

    private OptionalDouble settlement(EObject point) {
        int index = session.project().getPoint().indexOf(point);
        return index >= 0 && index < settlements.length
                ? OptionalDouble.of(settlements[index])
                : OptionalDouble.empty();
    }

    void refresh(Optional<EObject> selection) {
        points.setOwner(session.project());
        area.show(selection.filter(Footprint.class::isInstance).map(Footprint.class::cast));
    }

    /** Brings up the tab of what has just been selected. */
    void follow(Optional<EObject> selection) {
        refresh(selection);
        selection.ifPresent(element -> {
            folder.setSelection(element instanceof Point ? pointsTab : areaTab);
            if (element instanceof Point point && !points.selection().equals(Optional.of(point))) {
                points.select(point);
            }
        });
    }

    void reveal(EObject element, @Nullable EStructuralFeature feature) {
        folder.setSelection(pointsTab);
        points.reveal(element, feature);
    }

    void bringUpSection() {
        folder.setSelection(sectionTab);
    }

    void setStale() {
        setSettlements();
        differences.setStale(true);
        section.setStale(true);
        setWarnings(List.of());
    }

    void show(double[] ofPoints, Table pairs, Chart along) {
        setSettlements(ofPoints);
        differences.setTable(pairs);
        differences.setStale(false);
        section.setChart(along);
        section.setStale(false);
    }

    void setFailure(String message) {
        setSettlements();
        differences.setTable(Table.builder("", List.of()).build());
        differences.setStale(false);
        section.setMessage(message);
        setWarnings(List.of(message));
    }

    void setWarnings(List<String> all) {
        warningsTab.setText(all.isEmpty() ? "Warnings" : "Warnings (" + all.size() + ")");
        warnings.setText(String.join("\n\n", all));
    }

    private void setSettlements(double... values) {
        settlements = values.clone();
        Stream.of(points.control().getChildren()).forEach(Control::redraw);
    }
}
