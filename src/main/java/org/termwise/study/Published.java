package org.termwise.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.model.Input;

/** One entry of {@code published}: something that the paper prints. */
public sealed interface Published {
    /** The tolerance of an item that gives none. */
    double DEFAULT_TOLERANCE = 1e-6;

    String name();

    String notes();

    /**
     * A printed table.
     *
     * @param tolerance the relative distance within which a number is close
     * @param vary what the first column holds; empty for the time
     * @param at the time of a table whose first column is not the time; NaN otherwise
     * @param columns without the first column and those skipped
     */
    record Table(
            String name,
            String notes,
            String set,
            double tolerance,
            Optional<Input> vary,
            double at,
            List<Column> columns,
            List<Row> rows)
            implements Published {}

    /** What a column holds: a quantity by a solver (or {@link Study#REFERENCE}), or the error of that. */
    record Column(String quantity, String solver, Measure measure) {}

    enum Measure {
        VALUE,
        ABSOLUTE_ERROR,
        PERCENT_ERROR
    }

    /** The first column's number, then one cell for each column; a cell that the paper leaves blank is empty. */
    record Row(PrintedNumber key, List<Optional<PrintedNumber>> cells) {}

    /** The printed series of one solver: for each state, its terms as written. */
    record Series(String name, String notes, String set, double tolerance, String solver, Map<String, List<Term>> terms)
            implements Published {}

    /**
     * One term: {@code number} × {@code factors}.
     *
     * @param number the leading number with the term's sign; ±1 where the paper prints none
     * @param factors the rest, in the time and the parameters: a constant times a power of t − start
     */
    record Term(PrintedNumber number, Expr factors) {}

    record Unchecked(String name, String notes, String reason) implements Published {}
}
