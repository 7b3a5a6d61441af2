package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.solver.TapeWriter;

/**
 * The rates on a threshold g = 0 to which both sides push the solution (Filippov 1988): the mixture of the rates above
 * and below it that leaves g unchanged. The instructions of the upper side keep their slots.
 */
final class SlidingTape extends TapeWriter {
    private final int states;
    private final int[] outputs;

    /** The slots of dg/dt above the threshold and of −dg/dt below it. The slide lasts while both are negative. */
    private final int leavingUp;

    private final int leavingDown;

    /** Mixes two tapes without switches that have the same slots, among them {@code guard} for g. */
    SlidingTape(Tape above, Tape below, int guard) {
        steps.addAll(above.instructions());
        states = above.states();
        int[] upper = above.outputs();
        int[] lower = append(below);
        leavingUp = slope(guard, upper);
        leavingDown = scale(-1, slope(guard, lower));
        int share = emit(Op.DIVIDE, leavingDown, emit(Op.ADD, leavingDown, leavingUp));
        outputs = new int[states];
        Arrays.setAll(outputs, i -> emit(Op.ADD, lower[i], times(share, emit(Op.SUBTRACT, upper[i], lower[i]))));
    }

    Tape tape() {
        return new Tape(states, steps, outputs);
    }

    /** Switches that are down for as long as the slide lasts. */
    List<Watch> exits() {
        return List.of(
                new Watch(leavingUp, Op.SELECT, leavingUp, true), new Watch(leavingDown, Op.SELECT, leavingDown, true));
    }

    /** Copies a tape behind the instructions so far, and returns the slots of its outputs. */
    private int[] append(Tape tape) {
        int[] moved = new int[tape.size()];
        for (int slot = 0; slot < moved.length; slot++) {
            Instruction step = tape.instructions().get(slot);
            moved[slot] = slot <= states
                    ? slot
                    : add(new Instruction(step.op(), moved[step.a()], moved[step.b()], moved[step.c()], step.value()));
        }
        return Arrays.stream(tape.outputs()).map(slot -> moved[slot]).toArray();
    }

    /** The slot of the derivative of a slot in time, when the states move at the given rates. */
    private int slope(int of, int[] rates) {
        int[] slopes = Arrays.copyOf(rates, of + states + 1);
        slopes[states] = constant(1);
        BitSet needed = new BitSet();
        needed.set(of);
        for (int slot = of; slot > states; slot = needed.previousSetBit(slot - 1)) {
            needed.set(steps.get(slot).a());
            needed.set(steps.get(slot).b());
        }
        needed.stream().filter(slot -> slot > states).forEach(slot -> slopes[slot] = chainRule(slot, slopes));
        return slopes[of];
    }

    private int chainRule(int u, int[] slopes) {
        Instruction step = steps.get(u);
        int a = step.a();
        int da = slopes[a];
        int db = slopes[step.b()];
        return switch (step.op()) {
            case CONSTANT -> constant(0);
            case ADD, SUBTRACT -> emit(step.op(), da, db);
            case SCALE -> scale(step.value(), da);
            case MULTIPLY -> emit(Op.ADD, times(da, step.b()), times(a, db));
            case DIVIDE -> emit(Op.DIVIDE, emit(Op.SUBTRACT, da, times(u, db)), step.b());
            case POWER -> scale(step.value(), times(u, emit(Op.DIVIDE, da, a)));
            case EXP -> times(u, da);
            case LOG -> emit(Op.DIVIDE, da, a);
            case SIN -> times(emit(Op.COS, a, a), da);
            case COS -> scale(-1, times(emit(Op.SIN, a, a), da));
            case SINH -> times(emit(Op.COSH, a, a), da);
            case COSH -> times(emit(Op.SINH, a, a), da);
            case TAN -> emit(Op.ADD, da, times(times(u, u), da));
            case TANH -> emit(Op.SUBTRACT, da, times(times(u, u), da));
            case ATAN -> emit(Op.DIVIDE, da, emit(Op.ADD, constant(1), times(a, a)));
            // Without a slope no slide begins, and the switch is reported as flipping without end.
            case INPUT, SELECT, GAMMA, MITTAG_LEFFLER -> constant(Double.NaN);
        };
    }

    private int times(int a, int b) {
        return emit(Op.MULTIPLY, a, b);
    }
}
