package org.claybench.core.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.claybench.core.Fact;
import org.claybench.core.StageWorking;

/** A solver's answer, as a function of time. */
@FunctionalInterface
public interface Solution {
    /** The column on any day from 0 on, also past the problem's end time. A sudden load on that day has been applied. */
    ColumnState at(double time);

    /** The working of each stage, if the method has stages. */
    default List<StageWorking> stages() {
        return List.of();
    }

    /** Single findings that a report should show. */
    default List<Fact> facts() {
        return List.of();
    }

    /** The primary settlement that the peak load would end with (m), if it is not that of one step from the start. */
    default OptionalDouble peakPrimary() {
        return OptionalDouble.empty();
    }
}
