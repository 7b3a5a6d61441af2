package org.termwise.solver.numeric;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.expr.tape.TapeJacobian;
import org.termwise.model.Problem;
import org.termwise.solver.SolverFailure;

/** The right-hand side f(t, y) with its Jacobian and its rounding error, each use charged as work. For one thread. */
final class Rates {
    /** What a call costs besides the tape itself. */
    private static final int OVERHEAD = 20;

    private static final int POWER_ITERATIONS = 24;

    private final Tape tape;
    private final Work work;
    private final TapeEvaluator evaluator;
    private @Nullable TapeJacobian derivatives;

    Rates(Tape tape, Work work) {
        this.tape = tape;
        this.work = work;
        evaluator = tape.evaluator();
    }

    /** The rates of a problem, with no work done yet. */
    static Rates of(Problem problem) {
        if (problem.isFractional()) {
            throw new SolverFailure("This method needs ordinary derivatives, and the model has a Caputo order below 1. "
                    + "Use abm, or a series method without a step.");
        }
        return new Rates(problem.rates(), new Work());
    }

    Tape tape() {
        return tape;
    }

    Work work() {
        return work;
    }

    int dimension() {
        return tape.states();
    }

    void evaluate(double t, double[] y, double[] result) {
        work.add(tape.size() + OVERHEAD);
        evaluator.evaluate(t, y, result);
    }

    double[] at(double t, double[] y) {
        double[] result = new double[tape.outputs().length];
        evaluate(t, y, result);
        return result;
    }

    /** The Jacobian, with 0 for an infinite slope such as that of a root at zero. */
    double[][] jacobian(double t, double[] y) {
        work.add((dimension() / 8 + 6L) * tape.size());
        double[][] jacobian = derivatives().at(t, y);
        for (double[] row : jacobian) {
            keepFinite(row);
        }
        return jacobian;
    }

    /** The spectral radius of the Jacobian, roughly: the mean growth in the later half of a power iteration. */
    double fastest(Node node) {
        var jacobian = new Array2DRowRealMatrix(jacobian(node.t(), node.y()), false);
        double[] x = new double[dimension()];
        Arrays.setAll(x, i -> StrictMath.cos(i * (i + 1.0) + 1));
        work.add((long) POWER_ITERATIONS * x.length * x.length / 2);
        double logGrowth = 0;
        for (int iteration = -POWER_ITERATIONS; iteration < POWER_ITERATIONS; iteration++) {
            double[] image = jacobian.operate(x);
            double norm = Vectors.largest(image);
            if (norm == 0) {
                return 0;
            }
            Arrays.setAll(x, i -> image[i] / norm);
            logGrowth += iteration < 0 ? 0 : StrictMath.log(norm);
        }
        return StrictMath.exp(logGrowth / POWER_ITERATIONS);
    }

    /** How far rounding alone may move each output: no error control can ask for less. */
    double[] noise(double t, double[] y) {
        work.add(4L * tape.size());
        return keepFinite(derivatives().roundingErrors(t, y));
    }

    private TapeJacobian derivatives() {
        if (derivatives == null) {
            derivatives = new TapeJacobian(tape);
        }
        return derivatives;
    }

    private static double[] keepFinite(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isFinite(values[i]) ? values[i] : 0;
        }
        return values;
    }
}
