package org.termwise.report;

import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;

/**
 * A solution's states and derived quantities at some times.
 *
 * @param values for each quantity in the model's order, one number for each time; NaN where there is none
 */
public record Samples(double[] times, double[][] values) {
    public static Samples of(Problem problem, Solution solution, double[] times) {
        TapeEvaluator quantities = problem.quantities().evaluator();
        double[] now = new double[problem.quantities().outputs().length];
        double[][] values = new double[now.length][times.length];
        for (int i = 0; i < times.length; i++) {
            quantities.evaluate(times[i], solution.at(times[i]), now);
            for (int q = 0; q < now.length; q++) {
                values[q][i] = Double.isFinite(now[q]) ? now[q] : Double.NaN;
            }
        }
        return new Samples(times, values);
    }

    public double[] of(int quantity) {
        return values[quantity];
    }

    /** The largest size that a quantity reaches; 0 if it has no value. */
    public double largest(int quantity) {
        double largest = 0;
        for (double value : values[quantity]) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }

    /** The absolute error of a quantity at each time. */
    public double[] errors(int quantity, Samples reference) {
        double[] errors = new double[times.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = Math.abs(values[quantity][i] - reference.values[quantity][i]);
        }
        return errors;
    }
}
