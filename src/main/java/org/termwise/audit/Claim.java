package org.termwise.audit;

import java.util.List;
import org.termwise.solver.Solution;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Run;
import org.termwise.study.Study;

/** A printed number with what it stands for, so that any solution can be asked for its own value of it. */
sealed interface Claim permits TableClaim, TermClaim {
    PrintedNumber printed();

    /** The label of the solver that the paper ascribes the number to. */
    String solver();

    String set();

    double tolerance();

    Scenario.Place place();

    /** Equal for the numbers of one table column, or of one printed series. */
    List<Object> column();

    /** Whether the number is the error of a value, rather than a value or a coefficient. */
    boolean isError();

    /** What a solution of the run gives for this number; NaN if nothing. */
    double value(Run run, Solution solution);

    /** How far the error of the reference could move {@link #value}. */
    double error(Run run, Solution solution);

    /** Why a solution that has not failed gives no value. */
    String absence(Run run, Solution solution);

    default Agreement agreement() {
        return new Agreement(printed().decimal(), tolerance());
    }

    /** The claims of an item, in the order of {@link CheckedItem#cells}. */
    static List<Claim> of(Published item, Study study) {
        if (item instanceof Published.Table table) {
            return TableClaim.of(table, study);
        }
        return item instanceof Published.Series series ? TermClaim.of(series, study) : List.of();
    }
}
