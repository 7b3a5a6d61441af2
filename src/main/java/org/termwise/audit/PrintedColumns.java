package org.termwise.audit;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;

/** Works out a printed error again from the printed values in its row. */
final class PrintedColumns {
    private PrintedColumns() {}

    private record Value(String solver, PrintedNumber number) {}

    /** An error that follows from its own solver's printed value is the paper's arithmetic, and needs no luck. */
    static Optional<Lead> find(TableClaim cell, double ours) {
        List<Value> values = values(cell);
        Agreement agreement = cell.agreement();
        List<Lead> leads = new ArrayList<>();
        for (Value value : values) {
            boolean own = value.solver().equals(cell.solver());
            for (Value other : values) {
                for (double error :
                        other.equals(value) ? new double[0] : errors(cell, value.number(), other.number())) {
                    if (agreement.agrees(error)) {
                        String text = cell.printed().text() + " is the " + (isPercent(cell) ? "percentage " : "")
                                + "difference between the printed "
                                + value.number().text() + " and "
                                + other.number().text() + "; the true error of our " + cell.solver() + " is "
                                + Lead.beside(cell.printed(), ours) + ".";
                        double chance = own ? 0 : agreement.chance(error, ours);
                        leads.add(new Lead(Explanation.Kind.PRINTED_COLUMNS, "", text, chance));
                    }
                }
            }
        }
        return leads.stream().min(Comparator.comparingDouble(Lead::chance));
    }

    private static List<Value> values(TableClaim cell) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < cell.table().columns().size(); i++) {
            Published.Column column = cell.table().columns().get(i);
            if (column.measure() == Published.Measure.VALUE
                    && column.quantity().equals(cell.head().quantity())) {
                cell.row().cells().get(i).ifPresent(number -> values.add(new Value(column.solver(), number)));
            }
        }
        return values;
    }

    /** The difference is taken in decimal, as the paper took it. A percentage may be of either value. */
    private static double[] errors(TableClaim cell, PrintedNumber value, PrintedNumber other) {
        double distance = value.decimal()
                .subtract(other.decimal(), MathContext.DECIMAL128)
                .abs()
                .doubleValue();
        return isPercent(cell)
                ? new double[] {100 * distance / Math.abs(other.value()), 100 * distance / Math.abs(value.value())}
                : new double[] {distance};
    }

    private static boolean isPercent(TableClaim cell) {
        return cell.head().measure() == Published.Measure.PERCENT_ERROR;
    }
}
