package org.termwise.solver.numeric;

import org.jspecify.annotations.Nullable;
import org.termwise.expr.Tape;
import org.termwise.expr.TapeEvaluator;
import org.termwise.expr.TapeJacobian;

/** The right-hand side f(t, y) with its Jacobian and its rounding error, each use charged as work. For one thread. */
final class Rates {
    /** What a call costs besides the tape itself. */
    private static final int OVERHEAD = 20;

    private final Tape tape;
    private final Work work;
    private final TapeEvaluator evaluator;
    private @Nullable TapeJacobian derivatives;

    Rates(Tape tape, Work work) {
        this.tape = tape;
        this.work = work;
        evaluator = tape.evaluator();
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
