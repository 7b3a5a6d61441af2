package org.termwise.series;

import java.util.ArrayList;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;

/**
 * The normalised Taylor coefficients u⁽ᵏ⁾/k! of every slot of a tape, one order at a time, by the recurrences of
 * automatic differentiation (Jorba and Zou 2005). It allocates nothing once built, and serves one thread.
 *
 * <p>Where a slot has no Taylor series, such as a root or logarithm of zero, its coefficients are not finite. Nor are
 * those of Γ and E_α after the first. A switch follows the branch in force at the point of expansion.
 */
public final class TaylorJet {
    private static final double[] NONE = {};

    private final int states;
    private final double[][] slots;
    private final double[][] outputs;
    private final Recurrence[] recurrences;

    /** A jet with room for the orders 0 to {@code order}. */
    public TaylorJet(Tape tape, int order) {
        states = tape.states();
        slots = new double[tape.size()][order + 1];
        List<Recurrence> varying = new ArrayList<>();
        for (int slot = tape.timeSlot() + 1; slot < slots.length; slot++) {
            Instruction step = tape.instructions().get(slot);
            if (step.op() == Op.CONSTANT) {
                slots[slot][0] = step.value();
            } else {
                boolean constantB = tape.instructions().get(step.b()).op() == Op.CONSTANT;
                varying.add(new Recurrence(step, slots, slot, constantB));
            }
        }
        recurrences = varying.toArray(new Recurrence[0]);
        outputs = new double[tape.outputs().length][];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = slots[tape.outputs()[i]];
        }
    }

    /** The live coefficients of a slot. The caller writes those of the states and the time, and reads the others. */
    public double[] slot(int slot) {
        return slots[slot];
    }

    /** The live coefficients of one of the tape's expressions. */
    public double[] output(int index) {
        return outputs[index];
    }

    /** Fills order k of every slot, given the inputs up to order k and the other slots below it. */
    public void compute(int k) {
        if (k == 0) {
            for (Recurrence recurrence : recurrences) {
                recurrence.start();
            }
        } else {
            for (Recurrence recurrence : recurrences) {
                recurrence.u[k] = recurrence.at(k);
            }
        }
    }

    /**
     * Expands the solution of y' = f through (t, y), where f is the tape: the states' slots then hold its coefficients
     * in powers of (time − t)/unit. A unit near the radius of convergence keeps them from overflowing.
     */
    public void expandSolution(double t, double[] y, double unit) {
        double[] time = slots[states];
        int order = time.length - 1;
        time[0] = t;
        if (order > 0) {
            time[1] = unit;
        }
        for (int i = 0; i < states; i++) {
            slots[i][0] = y[i];
        }
        for (int k = 0; k < order; k++) {
            compute(k);
            for (int i = 0; i < states; i++) {
                slots[i][k + 1] = unit * outputs[i][k] / (k + 1);
            }
        }
    }

    /** One instruction u = op(a, b, c), with the companion series v that its derivative needs. */
    private static final class Recurrence {
        private final Op op;
        private final double value;
        private final boolean constantB;
        private final double[] a;
        private final double[] b;
        private final double[] c;
        private final double[] u;
        private final double[] v;

        Recurrence(Instruction step, double[][] slots, int slot, boolean constantB) {
            this.constantB = constantB;
            op = step.op();
            value = step.value();
            a = slots[step.a()];
            b = slots[step.b()];
            c = slots[step.c()];
            u = slots[slot];
            v = switch (op) {
                case SIN, COS, SINH, COSH, TAN, TANH, ATAN -> new double[u.length];
                default -> NONE;
            };
        }

        void start() {
            u[0] = op.apply(a[0], b[0], c[0], value);
            if (v.length > 0) {
                v[0] = switch (op) {
                    case SIN -> StrictMath.cos(a[0]);
                    case COS -> -StrictMath.sin(a[0]);
                    case SINH -> StrictMath.cosh(a[0]);
                    case COSH -> StrictMath.sinh(a[0]);
                    case TAN -> 1 + u[0] * u[0];
                    // 1 − tanh² would lose every digit far from zero.
                    case TANH -> StrictMath.pow(StrictMath.cosh(a[0]), -2);
                    default -> 1 + a[0] * a[0];
                };
            }
        }

        double at(int k) {
            return switch (op) {
                case ADD -> a[k] + b[k];
                case SUBTRACT -> a[k] - b[k];
                case SCALE -> value * a[k];
                case MULTIPLY -> product(a, b, 0, k);
                case DIVIDE -> (constantB ? a[k] : a[k] - product(b, u, 1, k)) / b[0];
                default -> function(k);
            };
        }

        private double function(int k) {
            return switch (op) {
                case POWER -> power(k);
                case EXP -> chain(a, u, k, k);
                case LOG -> (a[k] - chain(u, a, k - 1, k)) / a[0];
                case SIN, COS, SINH, COSH -> {
                    // u' = v a' and v' = ∓u a'
                    v[k] = (op == Op.SIN || op == Op.COS ? -1 : 1) * chain(a, u, k, k);
                    yield chain(a, v, k, k);
                }
                case TAN, TANH -> {
                    // u' = v a' with v = 1 ± u²
                    u[k] = chain(a, v, k, k);
                    v[k] = (op == Op.TAN ? 1 : -1) * product(u, u, 0, k);
                    yield u[k];
                }
                case ATAN -> {
                    // v u' = a' with v = 1 + a²
                    v[k] = product(a, a, 0, k);
                    yield (a[k] - chain(u, v, k - 1, k)) / v[0];
                }
                case SELECT -> a[0] >= 0 ? b[k] : a[0] < 0 ? c[k] : Double.NaN;
                default -> Double.NaN;
            };
        }

        /** From a u' = p a' u. A positive power of a series that has been zero so far is zero too. */
        private double power(int k) {
            double sum = 0;
            boolean vanishes = a[0] == 0 && value > 0;
            for (int j = 1; j <= k; j++) {
                sum += (value * j - (k - j)) * (a[j] / a[0]) * u[k - j];
                vanishes &= a[j] == 0;
            }
            return vanishes ? 0 : sum / k;
        }

        /** Σ xⱼ yₖ₋ⱼ for j from {@code first} to k, in two sums that the processor can overlap. */
        private static double product(double[] x, double[] y, int first, int k) {
            double low = 0;
            double high = 0;
            int i = first;
            int j = k;
            for (; i < j; i++, j--) {
                low += x[i] * y[k - i];
                high += x[j] * y[k - j];
            }
            return i == j ? low + high + x[i] * y[k - i] : low + high;
        }

        /** Σ j xⱼ yₖ₋ⱼ / k for j from 1 to {@code last}: order k of the integral of x' y. */
        private static double chain(double[] x, double[] y, int last, int k) {
            double sum = 0;
            for (int j = 1; j <= last; j++) {
                sum += j * x[j] * y[k - j];
            }
            return sum / k;
        }
    }
}
