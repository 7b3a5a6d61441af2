package org.termwise.expr.tape;

import java.util.Arrays;
import org.hipparchus.special.Gamma;

/** The exact Jacobian of a tape with respect to the states, by reverse differentiation. For one thread. */
public final class TapeJacobian {
    private static final double UNIT_ROUNDOFF = Math.ulp(1.0) / 2;

    private final Instruction[] steps;
    private final int states;
    private final int[] outputs;
    private final TapeEvaluator values;

    /** The slope of each slot with respect to each of its operands. */
    private final double[] byA;

    private final double[] byB;
    private final double[] byC;
    private final double[] scratch;

    public TapeJacobian(Tape tape) {
        steps = tape.instructions().toArray(new Instruction[0]);
        states = tape.states();
        outputs = tape.outputs();
        values = tape.evaluator();
        byA = new double[steps.length];
        byB = new double[steps.length];
        byC = new double[steps.length];
        scratch = new double[steps.length];
    }

    /** Row i, column j is ∂fᵢ/∂yⱼ at (t, y). At a switch it is that of the branch in force. */
    public double[][] at(double t, double[] y) {
        linearise(t, y);
        double[][] jacobian = new double[outputs.length][];
        for (int i = 0; i < outputs.length; i++) {
            Arrays.fill(scratch, 0);
            scratch[outputs[i]] = 1;
            for (int slot = outputs[i]; slot > states; slot--) {
                double adjoint = scratch[slot];
                if (adjoint != 0) {
                    scratch[steps[slot].a()] += times(byA[slot], adjoint);
                    scratch[steps[slot].b()] += times(byB[slot], adjoint);
                    scratch[steps[slot].c()] += times(byC[slot], adjoint);
                }
            }
            jacobian[i] = Arrays.copyOf(scratch, states);
        }
        return jacobian;
    }

    /** A first-order bound on the error of each expression, if every input and operation is rounded once. */
    public double[] roundingErrors(double t, double[] y) {
        linearise(t, y);
        for (int slot = 0; slot < steps.length; slot++) {
            Instruction step = steps[slot];
            double size = Math.abs(values.slot(slot));
            scratch[slot] = (size > 0 && size < Double.MIN_NORMAL ? Double.MIN_VALUE : UNIT_ROUNDOFF * size)
                    + Math.abs(times(byA[slot], scratch[step.a()]))
                    + Math.abs(times(byB[slot], scratch[step.b()]))
                    + Math.abs(times(byC[slot], scratch[step.c()]));
        }
        double[] errors = new double[outputs.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = scratch[outputs[i]];
        }
        return errors;
    }

    /** An infinite slope must not reach what it has nothing to do with. */
    private static double times(double x, double y) {
        return x == 0 || y == 0 ? 0 : x * y;
    }

    private void linearise(double t, double[] y) {
        values.evaluate(t, y);
        for (int slot = states + 1; slot < steps.length; slot++) {
            differentiate(slot, steps[slot]);
        }
    }

    private void differentiate(int slot, Instruction step) {
        double a = values.slot(step.a());
        double b = values.slot(step.b());
        double result = values.slot(slot);
        byA[slot] = switch (step.op()) {
            // Only an exact solution holds E_α, so it depends on no state.
            case INPUT, CONSTANT, SELECT, MITTAG_LEFFLER -> 0;
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case SCALE -> step.value();
            case DIVIDE -> 1 / b;
            case POWER -> step.value() * StrictMath.pow(a, step.value() - 1);
            case EXP -> result;
            case LOG -> 1 / a;
            case SIN -> StrictMath.cos(a);
            case COS -> -StrictMath.sin(a);
            case TAN -> 1 + result * result;
            case SINH -> StrictMath.cosh(a);
            case COSH -> StrictMath.sinh(a);
            case TANH -> 1 - result * result;
            case ATAN -> 1 / (1 + a * a);
            case GAMMA -> result * Gamma.digamma(a);
        };
        byB[slot] = switch (step.op()) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -result / b;
            case SELECT -> a >= 0 ? 1 : 0;
            default -> 0;
        };
        byC[slot] = step.op() == Op.SELECT && a < 0 ? 1 : 0;
    }
}
