package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.termwise.expr.Instruction;
import org.termwise.expr.Op;
import org.termwise.expr.Tape;

/** The switches of a tape: which branch each takes, and the smooth tape that results from holding them there. */
final class Switches {
    private final Tape tape;
    private final int[] slots;
    private final Rates guards;

    Switches(Tape tape, Work work) {
        this.tape = tape;
        slots = slotsWhere(tape, op -> op == Op.SELECT);
        guards = new Rates(argumentsOf(tape, slots), work);
    }

    static int[] slotsWhere(Tape tape, Predicate<Op> test) {
        int[] slots = new int[tape.size()];
        int count = 0;
        for (int slot = 0; slot < slots.length; slot++) {
            if (test.test(tape.instructions().get(slot).op())) {
                slots[count++] = slot;
            }
        }
        return Arrays.copyOf(slots, count);
    }

    /** The same instructions, with the first operands of some slots as the outputs. */
    static Tape argumentsOf(Tape tape, int[] slots) {
        int[] arguments = new int[slots.length];
        for (int i = 0; i < slots.length; i++) {
            arguments[i] = tape.instructions().get(slots[i]).a();
        }
        return new Tape(tape.states(), tape.instructions(), arguments);
    }

    BitSet branchesAt(double t, double[] y) {
        BitSet branches = new BitSet();
        double[] values = guardsAt(t, y);
        for (int i = 0; i < slots.length; i++) {
            branches.set(slots[i], values[i] >= 0);
        }
        return branches;
    }

    /** Whether the argument of every switch has a value. */
    boolean areDefinedAt(double t, double[] y) {
        return !Double.isNaN(Vectors.largest(guardsAt(t, y)));
    }

    private double[] guardsAt(double t, double[] y) {
        return slots.length == 0 ? new double[0] : guards.at(t, y);
    }

    /** The tape with each switch replaced by a copy of one branch. Slots keep their numbers. */
    Tape heldOn(BitSet branches) {
        if (slots.length == 0) {
            return tape;
        }
        List<Instruction> held = new ArrayList<>(tape.instructions());
        for (int slot : slots) {
            int taken = branches.get(slot) ? held.get(slot).b() : held.get(slot).c();
            held.set(slot, new Instruction(Op.SCALE, taken, taken, taken, 1));
        }
        return new Tape(tape.states(), held, tape.outputs());
    }
}
