package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.List;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.expr.tape.TapeJacobian;
import org.termwise.solver.caputo.Switch.Side;

/**
 * The equations between two switches: smooth, and with time counted from an origin, so that cells can shrink towards it
 * far below the spacing of doubles.
 *
 * <p>The unknowns are the states. While the solution slides along a switch there is one more, the value between 0 and 1
 * that the {@code step} must take to keep it there, and one more equation, which says that it stays.
 */
final class Branch {
    private final double origin;
    private final double[] initial;
    private final Tape equations;
    private final Tape guards;
    private final TapeEvaluator held;
    private final TapeEvaluator free;
    private final TapeEvaluator guardValues;
    private final TapeJacobian jacobian;

    Branch(Tape model, List<Switch> switches, Side[] sides, double origin, double[] states) {
        this.origin = origin;
        int sliding = Arrays.asList(sides).indexOf(Side.SLIDING);
        initial = Arrays.copyOf(states, model.states() + (sliding < 0 ? 0 : 1));
        BranchCompiler compiler = new BranchCompiler(model, switches, sides, origin, true);
        double level = 0;
        if (sliding >= 0) {
            initial[model.states()] = 0.5;
            level = compiler.equations(0).evaluator().evaluate(0, initial)[model.states()];
        }
        equations = compiler.equations(level);
        guards = compiler.guards();
        held = equations.evaluator();
        free = switches.isEmpty()
                ? held
                : new BranchCompiler(model, switches, sides, origin, false)
                        .equations(level)
                        .evaluator();
        guardValues = guards.evaluator();
        jacobian = new TapeJacobian(equations);
    }

    double origin() {
        return origin;
    }

    double[] initial() {
        return initial.clone();
    }

    int unknowns() {
        return initial.length;
    }

    /** The operations in one evaluation. */
    int length() {
        return equations.size();
    }

    /** Writes the right-hand sides, and says whether they are all finite. */
    boolean evaluate(double time, double[] y, double[] result) {
        held.evaluate(time, y, result);
        if (isFinite(result)) {
            return true;
        }
        // A trial cell may reach past a switch that is there to keep a root or a logarithm defined.
        free.evaluate(time, y, result);
        return isFinite(result);
    }

    private static boolean isFinite(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isFinite(sum);
    }

    double[][] jacobian(double time, double[] y) {
        return finite(jacobian.at(time, y));
    }

    double[] guards(double time, double[] y) {
        return guardValues.evaluate(time, y);
    }

    double[][] guardSlopesAtOrigin() {
        return finite(new TapeJacobian(guards).at(0, initial));
    }

    /** An infinite slope, such as that of a root at 0, is of no use to Newton's method. */
    private static double[][] finite(double[][] slopes) {
        for (double[] row : slopes) {
            for (int j = 0; j < row.length; j++) {
                row[j] = Double.isFinite(row[j]) ? row[j] : 0;
            }
        }
        return slopes;
    }

    /** A bound on the rounding error of each right-hand side; 0 where none can be given. */
    double[] roundingErrors(double time, double[] y) {
        return finite(new double[][] {jacobian.roundingErrors(time, y)})[0];
    }
}
