package org.termwise.analysis.numeric;

import java.util.Arrays;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.expr.tape.TapeJacobian;

/** Right-hand sides as functions of the states alone, at one time. For one thread. */
public final class Field {
    /** A rate below this share of its terms cannot be told from 0. */
    private static final double ROUNDING = 2e-15;

    private static final double BALANCED = 1e-13;

    private final Tape tape;
    private final double time;
    private final Budget budget;
    private final TapeEvaluator evaluator;
    private final TapeJacobian jacobian;
    private final double[] sizes;

    public Field(Tape tape, double time, Budget budget) {
        this.tape = tape;
        this.time = time;
        this.budget = budget;
        evaluator = tape.evaluator();
        jacobian = new TapeJacobian(tape);
        sizes = new double[tape.size()];
    }

    public Budget budget() {
        return budget;
    }

    public boolean dependsOnTime() {
        boolean[] timed = tape.slotsWithTime();
        return Arrays.stream(tape.outputs()).anyMatch(slot -> timed[slot]);
    }

    /** Whether the Jacobian is the same everywhere. */
    public boolean isLinear() {
        List<Instruction> steps = tape.instructions();
        return steps.stream().allMatch(step -> switch (step.op()) {
            case INPUT, CONSTANT, ADD, SUBTRACT, SCALE -> true;
            case DIVIDE -> steps.get(step.b()).op() == Op.CONSTANT;
            default -> false;
        });
    }

    /** The rates, with exactly 0 for one that is all rounding error. */
    public double[] rates(double[] y) {
        budget.spend(2L * tape.size());
        double[] rates = evaluator.evaluate(time, y);
        measureTerms();
        for (int i = 0; i < rates.length; i++) {
            if (Math.abs(rates[i]) < ROUNDING * sizes[tape.outputs()[i]]) {
                rates[i] = 0;
            }
        }
        return rates;
    }

    public double[][] jacobian(double[] y) {
        budget.spend((long) tape.size() * (y.length + 2));
        return jacobian.at(time, y);
    }

    /** Whether the gains and losses of every state cancel, which needs no unit to be judged. */
    public boolean isAtRest(double[] y) {
        double[] rates = rates(y);
        for (int i = 0; i < rates.length; i++) {
            if (!Double.isFinite(rates[i]) || Math.abs(rates[i]) > BALANCED * sizes[tape.outputs()[i]]) {
                return false;
            }
        }
        return true;
    }

    /** For each slot, a size whose last digits bound the slot's rounding error, to first order. */
    private void measureTerms() {
        List<Instruction> steps = tape.instructions();
        for (int slot = 0; slot < sizes.length; slot++) {
            Instruction step = steps.get(slot);
            double size = Math.abs(evaluator.slot(slot));
            double a = evaluator.slot(step.a());
            double b = evaluator.slot(step.b());
            sizes[slot] = switch (step.op()) {
                case ADD, SUBTRACT -> sizes[step.a()] + sizes[step.b()];
                case MULTIPLY -> Math.max(sizes[step.a()] * Math.abs(b), Math.abs(a) * sizes[step.b()]);
                case SCALE -> sizes[step.a()] * Math.abs(step.value());
                case DIVIDE -> sizes[step.a()] / Math.abs(b);
                case SIN, COS, TAN, SINH, TANH, ATAN -> size + Math.min(sizes[step.a()], 100);
                case LOG -> size + 1;
                case SELECT -> sizes[a >= 0 ? step.b() : step.c()];
                default -> size;
            };
        }
    }
}
