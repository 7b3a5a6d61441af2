package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;

/**
 * An operation that can hide a pulse inside a step, so that its argument is kept within a {@link Band}.
 *
 * @param slot where the operation stands on the tape
 * @param argument the slot that is watched
 * @param onStates whether the argument depends on a state
 */
record Watch(int slot, Op op, int argument, boolean onStates) {
    /** The switches, waves and exponentials of a tape, and its denominators in the time alone. */
    static List<Watch> allOf(Tape tape) {
        List<Watch> watches = new ArrayList<>();
        boolean[] withStates = tape.slotsWithStates();
        for (int slot = tape.timeSlot() + 1; slot < tape.size(); slot++) {
            Instruction step = tape.instructions().get(slot);
            int argument = step.op() == Op.DIVIDE ? step.b() : step.a();
            boolean timeAlone =
                    !withStates[argument] && tape.instructions().get(argument).op() != Op.CONSTANT;
            boolean watched = switch (step.op()) {
                case SELECT, SIN, COS, TAN, EXP, COSH, TANH -> true;
                case DIVIDE -> timeAlone;
                case POWER -> timeAlone && step.value() < 0;
                default -> false;
            };
            if (watched) {
                watches.add(new Watch(slot, step.op(), argument, withStates[argument]));
            }
        }
        return watches;
    }

    /** The same tape, with the watched arguments as its outputs. */
    static Rates arguments(List<Watch> watches, Rates rates) {
        int[] slots = watches.stream().mapToInt(Watch::argument).toArray();
        return new Rates(new Tape(rates.dimension(), rates.tape().instructions(), slots), rates.work());
    }
}
