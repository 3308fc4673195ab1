package org.claybench.ui.widgets;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Pasted texts, line by line, with the property that each column goes to and notes on what was assumed. */
record PastedBlock(List<Property> columns, List<List<String>> lines, List<String> notes) {
    boolean fills(EStructuralFeature feature) {
        return columns.stream().anyMatch(column -> column.feature() == feature);
    }
}
