package org.termwise.report;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.termwise.solver.Solution;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Run;

/**
 * One solver on one set, beside the reference.
 *
 * @param rows its values in the table's rows
 * @param validUntil the last table time up to which every state stays within the study's accuracy
 * @param largestError over the states and rows, as a share of that state's largest reference value; NaN if no row
 *     can be compared
 */
public record SolverReport(
        LabelledSolver solver, Solution solution, Samples rows, OptionalDouble validUntil, double largestError) {
    static SolverReport of(LabelledSolver solver, Run run, Samples reference, double accuracy) {
        Solution solution = run.solution(solver.spec());
        double[] times = reference.times();
        Samples rows = Samples.of(run.problem(), solution, times);
        int validRows = times.length;
        double largestError = Double.NaN;
        for (int state = 0; state < run.problem().dimension(); state++) {
            double scale = reference.largest(state);
            double[] errors = rows.errors(state, reference);
            for (int row = 0; row < times.length; row++) {
                if (Double.isNaN(errors[row]) || errors[row] > accuracy * scale) {
                    validRows = Math.min(validRows, row);
                }
                double share = errors[row] == 0 ? 0 : errors[row] / scale;
                largestError = Double.isNaN(largestError) || share > largestError ? share : largestError;
            }
        }
        OptionalDouble validUntil = validRows == 0 ? OptionalDouble.empty() : OptionalDouble.of(times[validRows - 1]);
        return new SolverReport(solver, solution, rows, validUntil, largestError);
    }

    public String label() {
        return solver.label();
    }

    /** Whether it gave a value in any row. */
    public boolean hasValues() {
        return Arrays.stream(rows.of(0)).anyMatch(Double::isFinite);
    }
}
