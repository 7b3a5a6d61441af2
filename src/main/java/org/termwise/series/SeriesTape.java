package org.termwise.series;

import static org.termwise.series.PowerSeries.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;

/**
 * Runs a tape over y = Σ λʲyⱼ, where each component yⱼ is a series in τ, and gives the coefficient of λᵏ of each
 * expression: its Adomian polynomial Aₖ. The coefficient of λ⁰ is plain substitution. The time holds no λ. A switch
 * follows the branch in force just after τ = 0. For one thread.
 */
public final class SeriesTape {
    private static final PowerSeries ONE = PowerSeries.constant(1);

    private final Tape tape;
    private final Arithmetic arithmetic;
    private final Elementary elementary;
    private final boolean[] withStates;
    private final PowerSeries[][] slots;
    private final Step[] steps;
    private boolean started;

    /** A runner for the coefficients of λ⁰ to λ^last, with t = start + τ. */
    public SeriesTape(Tape tape, double start, int last, Arithmetic arithmetic) {
        this.tape = tape;
        this.arithmetic = arithmetic;
        elementary = new Elementary(arithmetic);
        withStates = tape.slotsWithStates();
        slots = new PowerSeries[tape.size()][];
        steps = new Step[tape.size() - tape.timeSlot() - 1];
        for (int slot = 0; slot < slots.length; slot++) {
            slots[slot] = zeros(last + 1);
            if (slot > tape.timeSlot()) {
                steps[slot - tape.timeSlot() - 1] = new Step(slot);
            }
        }
        slots[tape.timeSlot()][0] = arithmetic.add(PowerSeries.constant(start), PowerSeries.monomial(1, 1));
    }

    private static PowerSeries[] zeros(int count) {
        PowerSeries[] zeros = new PowerSeries[count];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }

    /** The coefficient of λᵏ of each expression, given component k of each state after those below it. */
    public List<PowerSeries> coefficient(int k, List<PowerSeries> components) {
        for (int state = 0; state < tape.states(); state++) {
            slots[state][k] = components.get(state);
        }
        for (Step step : steps) {
            if (!started || withStates[step.slot]) {
                try {
                    PowerSeries value = k == 0 ? step.first() : step.later(k);
                    step.u[k] = started && k == 0 ? value : arithmetic.work().hold(value);
                } catch (NoSeries fault) {
                    throw fault.in(firstReader(step.slot));
                }
            }
        }
        started = true;
        List<PowerSeries> outputs = new ArrayList<>(tape.outputs().length);
        for (int output : tape.outputs()) {
            outputs.add(slots[output][k]);
        }
        return outputs;
    }

    /** The slots of the switches that follow their branch for a negative condition. */
    public BitSet negativeSwitches() {
        BitSet negative = new BitSet();
        for (Step step : steps) {
            negative.set(step.slot, step.side < 0);
        }
        return negative;
    }

    /** The first expression whose value depends on a slot. */
    private int firstReader(int slot) {
        boolean[] depends = new boolean[slots.length];
        depends[slot] = true;
        for (int later = slot + 1; later < depends.length; later++) {
            Instruction step = tape.instructions().get(later);
            depends[later] = depends[step.a()] || depends[step.b()] || depends[step.c()];
        }
        int output = 0;
        while (!depends[tape.outputs()[output]]) {
            output++;
        }
        return output;
    }

    /** One instruction u = op(a, b, c), with the companion v that its derivative in λ needs. */
    private final class Step {
        private final int slot;
        private final Op op;
        private final double value;
        private final PowerSeries[] a;
        private final PowerSeries[] b;
        private final PowerSeries[] c;
        private final PowerSeries[] u;
        private final PowerSeries[] v;

        /** The reciprocal of the component 0 that the recurrence divides by; zero until it is needed. */
        private PowerSeries inverse = ZERO;

        /** The sign of a switch's condition, or 0 while all its components are zero. */
        private double side;

        Step(int slot) {
            this.slot = slot;
            Instruction instruction = tape.instructions().get(slot);
            op = instruction.op();
            value = instruction.value();
            a = slots[instruction.a()];
            b = slots[instruction.b()];
            c = slots[instruction.c()];
            u = slots[slot];
            v = switch (op) {
                case SIN, COS, SINH, COSH, TAN, TANH, ATAN -> zeros(u.length);
                default -> u;
            };
        }

        PowerSeries first() {
            inverse = ZERO;
            side = 0;
            return switch (op) {
                case CONSTANT -> constant();
                case POWER -> elementary.power(a[0], value);
                case EXP -> elementary.exp(a[0]);
                case LOG -> elementary.log(a[0]);
                case SIN, SINH -> keepSecond(elementary.sineAndCosine(a[0], op == Op.SINH));
                case COS, COSH -> {
                    Elementary.Pair pair = elementary.sineAndCosine(a[0], op == Op.COSH);
                    v[0] = arithmetic.scale(op == Op.COS ? -1 : 1, 0, pair.first());
                    yield pair.second();
                }
                case TAN, TANH -> keepSecond(elementary.tangentAndSlope(a[0], op == Op.TANH));
                case ATAN -> {
                    v[0] = arithmetic.add(ONE, arithmetic.multiply(a[0], a[0]));
                    yield elementary.atan(a[0]);
                }
                default -> later(0);
            };
        }

        private PowerSeries constant() {
            if (!Double.isFinite(value)) {
                throw NoSeries.singular("has no finite value");
            }
            return PowerSeries.constant(value);
        }

        private PowerSeries keepSecond(Elementary.Pair pair) {
            v[0] = pair.second();
            return pair.first();
        }

        PowerSeries later(int k) {
            return switch (op) {
                case ADD -> arithmetic.add(a[k], b[k]);
                case SUBTRACT -> arithmetic.subtract(a[k], b[k]);
                case SCALE -> arithmetic.scale(value, 0, a[k]);
                case MULTIPLY -> product(a, b, 0, k);
                case DIVIDE -> over(b[0], arithmetic.subtract(a[k], product(b, u, 1, k)));
                case POWER -> power(k);
                case EXP -> chain(a, u, k, k, 1);
                case LOG -> over(a[0], arithmetic.subtract(a[k], chain(u, a, k - 1, k, 1)));
                case SIN, COS, SINH, COSH -> {
                    // u′ = v a′ and v′ = ∓u a′
                    v[k] = chain(a, u, k, k, op == Op.SIN || op == Op.COS ? -1 : 1);
                    yield chain(a, v, k, k, 1);
                }
                case TAN, TANH -> {
                    // u′ = v a′ with v = 1 ± u²
                    u[k] = chain(a, v, k, k, 1);
                    v[k] = arithmetic.convolve(u, u, k, 0, k, 0, op == Op.TAN ? 1 : -1);
                    yield u[k];
                }
                case ATAN -> {
                    // v u′ = a′ with v = 1 + a²
                    v[k] = product(a, a, 0, k);
                    yield over(v[0], arithmetic.subtract(a[k], chain(u, v, k - 1, k, 1)));
                }
                case SELECT -> select(k);
                case INPUT, CONSTANT, GAMMA, MITTAG_LEFFLER ->
                    throw NoSeries.singular("holds a special function that cannot be expanded");
            };
        }

        /** From a u′ = r a′ u. If a begins with λᵐ, then u begins with λ^(mr), and has no coefficients from there. */
        private PowerSeries power(int k) {
            if (a[0].size() > 0) {
                return over(a[0], arithmetic.convolve(a, u, k, 1, k, (value + 1) / k, -1));
            }
            for (int m = 1; m <= k; m++) {
                if (a[m].size() > 0 && m * value <= k) {
                    throw NoSeries.singular("takes a root or a fractional power of zero");
                }
            }
            return u[0];
        }

        /** On a tie the first component that is not zero decides, which is too late if the branches differ before. */
        private PowerSeries select(int k) {
            if (side == 0) {
                side = Math.signum(a[k].leading());
                for (int j = 0; j < k && side < 0; j++) {
                    if (arithmetic.subtract(b[j], c[j]).size() > 0) {
                        throw NoSeries.singular("lies exactly on the jump of a step");
                    }
                }
            }
            return side < 0 ? c[k] : b[k];
        }

        private PowerSeries over(PowerSeries divisor, PowerSeries dividend) {
            if (inverse.isZero()) {
                inverse = elementary.power(divisor, -1);
            }
            return arithmetic.multiply(dividend, inverse);
        }

        /** Σ xⱼ yₖ₋ⱼ for j from {@code first} to k. */
        private PowerSeries product(PowerSeries[] x, PowerSeries[] y, int first, int k) {
            return arithmetic.convolve(x, y, k, first, k, 0, 1);
        }

        /** ± Σ j xⱼ yₖ₋ⱼ / k for j from 1 to {@code last}: the coefficient of λᵏ in the integral of x′y. */
        private PowerSeries chain(PowerSeries[] x, PowerSeries[] y, int last, int k, double sign) {
            return arithmetic.convolve(x, y, k, 1, last, sign / k, 0);
        }
    }
}
