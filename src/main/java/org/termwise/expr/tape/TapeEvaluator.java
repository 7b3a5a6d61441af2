package org.termwise.expr.tape;

/** Runs a tape on doubles without allocating. It keeps its slots between calls, so each thread needs its own. */
public final class TapeEvaluator {
    private final int states;
    private final Instruction[] steps;
    private final int[] outputs;
    private final double[] slots;

    TapeEvaluator(Tape tape) {
        states = tape.states();
        steps = tape.instructions().toArray(Instruction[]::new);
        outputs = tape.outputs();
        slots = new double[steps.length];
    }

    /** Writes the value of each expression at (t, y) into {@code result}. */
    public void evaluate(double t, double[] y, double[] result) {
        System.arraycopy(y, 0, slots, 0, states);
        slots[states] = t;
        for (int slot = states + 1; slot < steps.length; slot++) {
            Instruction step = steps[slot];
            slots[slot] = step.op().apply(slots[step.a()], slots[step.b()], slots[step.c()], step.value());
        }
        for (int i = 0; i < outputs.length; i++) {
            result[i] = slots[outputs[i]];
        }
    }

    public double[] evaluate(double t, double[] y) {
        double[] result = new double[outputs.length];
        evaluate(t, y, result);
        return result;
    }

    /** The value that a slot had in the last evaluation. */
    public double slot(int slot) {
        return slots[slot];
    }
}
