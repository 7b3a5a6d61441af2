package org.termwise.expr;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.special.Gamma;

/** The exact Jacobian of a tape with respect to the states, by forward differentiation. For one thread. */
public final class TapeJacobian {
    private final Tape tape;
    private final TapeEvaluator values;
    private final double[] byA;
    private final double[] byB;
    private final double[] byC;
    private final double[] tangents;

    public TapeJacobian(Tape tape) {
        this.tape = tape;
        values = tape.evaluator();
        byA = new double[tape.size()];
        byB = new double[tape.size()];
        byC = new double[tape.size()];
        tangents = new double[tape.size()];
    }

    /** Row i, column j is ∂fᵢ/∂yⱼ at (t, y). At a switch it is that of the branch in force. */
    public double[][] at(double t, double[] y) {
        linearise(t, y);
        List<Instruction> steps = tape.instructions();
        int[] outputs = tape.outputs();
        double[][] jacobian = new double[outputs.length][tape.states()];
        for (int j = 0; j < tape.states(); j++) {
            tangents[j] = 1;
            for (int slot = tape.timeSlot() + 1; slot < steps.size(); slot++) {
                Instruction step = steps.get(slot);
                tangents[slot] = chain(byA[slot], step.a()) + chain(byB[slot], step.b()) + chain(byC[slot], step.c());
            }
            for (int i = 0; i < outputs.length; i++) {
                jacobian[i][j] = tangents[outputs[i]];
            }
            tangents[j] = 0;
        }
        return jacobian;
    }

    /** A first-order bound on the error of each expression, if every input and operation is rounded once. */
    public double[] roundingErrors(double t, double[] y) {
        linearise(t, y);
        for (int slot = 0; slot < tape.size(); slot++) {
            Instruction step = tape.instructions().get(slot);
            tangents[slot] = Math.ulp(1.0) / 2 * Math.abs(values.slot(slot))
                    + Math.abs(chain(byA[slot], step.a()))
                    + Math.abs(chain(byB[slot], step.b()))
                    + Math.abs(chain(byC[slot], step.c()));
        }
        double[] errors = new double[tape.outputs().length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = tangents[tape.outputs()[i]];
        }
        Arrays.fill(tangents, 0);
        return errors;
    }

    private void linearise(double t, double[] y) {
        values.evaluate(t, y);
        for (int slot = tape.timeSlot() + 1; slot < tape.size(); slot++) {
            differentiate(slot, tape.instructions().get(slot));
        }
    }

    /** An infinite slope must not reach the columns of states that it has nothing to do with. */
    private double chain(double slope, int operand) {
        return slope == 0 || tangents[operand] == 0 ? 0 : slope * tangents[operand];
    }

    private void differentiate(int slot, Instruction step) {
        double a = values.slot(step.a());
        double b = values.slot(step.b());
        double result = values.slot(slot);
        byA[slot] = switch (step.op()) {
            case INPUT, CONSTANT, SELECT -> 0;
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
            case MITTAG_LEFFLER -> Double.NaN;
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
