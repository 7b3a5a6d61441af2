package org.termwise.solver.caputo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;

/**
 * A place where the right-hand side changes: where a slot of the tape passes a level.
 *
 * @param mirror the slot, if any, that holds the same difference the other way round; otherwise −1
 * @param jumps whether it is a {@code step} of the states, along which the solution may have to slide
 */
record Switch(int slot, int mirror, double level, boolean jumps) {
    /** Beyond this argument, exp and cosh swamp or vanish beside 1, and at half of it tanh is flat. */
    private static final double PULSE_EDGE = 36;

    enum Side {
        ABOVE,
        BELOW,
        /** Both sides push towards the switch, so the solution stays on it. */
        SLIDING
    }

    /** Every switch of a tape, and the edges of smooth pulses in time, which no cell may step over either. */
    static List<Switch> of(Tape tape) {
        boolean[] withStates = tape.slotsWithStates();
        List<Instruction> steps = tape.instructions();
        Map<Integer, Switch> bySlot = new LinkedHashMap<>();
        List<Switch> edges = new ArrayList<>();
        for (Instruction step : steps) {
            if ((step.op() == Op.EXP || step.op() == Op.COSH || step.op() == Op.TANH) && !withStates[step.a()]) {
                double edge = step.op() == Op.TANH ? PULSE_EDGE / 2 : PULSE_EDGE;
                edges.add(new Switch(step.a(), -1, -edge, false));
                edges.add(new Switch(step.a(), -1, edge, false));
            } else if (step.op() == Op.SELECT) {
                boolean jumps = withStates[step.a()] && !withStates[step.b()] && !withStates[step.c()];
                int mirror = mirror(steps, step.a());
                Switch found = bySlot.containsKey(mirror)
                        ? new Switch(mirror, step.a(), 0, jumps)
                        : new Switch(step.a(), mirror, 0, jumps);
                bySlot.merge(found.slot, found, (first, second) -> first.jumps ? first : second);
            }
        }
        return Stream.concat(bySlot.values().stream(), edges.stream()).toList();
    }

    private static int mirror(List<Instruction> steps, int slot) {
        Instruction step = steps.get(slot);
        for (int other = 0; other < steps.size() && step.op() == Op.SUBTRACT; other++) {
            Instruction candidate = steps.get(other);
            if (other != slot
                    && candidate.op() == Op.SUBTRACT
                    && candidate.a() == step.b()
                    && candidate.b() == step.a()) {
                return other;
            }
        }
        return -1;
    }

    boolean governs(Instruction select) {
        return level == 0 && (select.a() == slot || select.a() == mirror);
    }
}
