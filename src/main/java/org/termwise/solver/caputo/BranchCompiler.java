package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.solver.TapeWriter;
import org.termwise.solver.caputo.Switch.Side;

/** Rewrites the tape of a model for one {@link Branch}. */
final class BranchCompiler extends TapeWriter {
    private final Tape model;
    private final List<Switch> switches;
    private final Side[] sides;
    private final int unknowns;
    private final int[] moved;

    /** With {@code held}, each switch stays on its side whatever its argument says. */
    BranchCompiler(Tape model, List<Switch> switches, Side[] sides, double origin, boolean held) {
        this.model = model;
        this.switches = switches;
        this.sides = sides;
        unknowns = model.states() + (Arrays.asList(sides).contains(Side.SLIDING) ? 1 : 0);
        moved = new int[model.size()];
        for (int slot = 0; slot <= unknowns; slot++) {
            steps.add(new Instruction(Op.INPUT, slot, slot, slot, 0));
        }
        Arrays.setAll(moved, slot -> slot);
        moved[model.timeSlot()] = plus(unknowns, origin);
        Line[] lines = new Line[model.size()];
        lines[model.timeSlot()] = new Line(origin, 1);
        for (int slot = model.timeSlot() + 1; slot < moved.length; slot++) {
            Instruction step = model.instructions().get(slot);
            Line line = Line.of(step, lines[step.a()], lines[step.b()]);
            lines[slot] = line;
            if (line != null) {
                moved[slot] = line.slope == 0 ? constant(line.value) : plus(scale(line.slope, unknowns), line.value);
            } else {
                moved[slot] = step.op() == Op.SELECT ? select(step, held) : copy(step);
            }
        }
    }

    /** A linear function of the time since the origin. Kept so, t − 2020 loses no digits just after 2020. */
    private record Line(double value, double slope) {
        static @Nullable Line of(Instruction step, @Nullable Line a, @Nullable Line b) {
            if (step.op() == Op.CONSTANT) {
                return new Line(step.value(), 0);
            } else if (a == null || b == null) {
                return null;
            }
            return switch (step.op()) {
                case ADD -> new Line(a.value + b.value, a.slope + b.slope);
                case SUBTRACT -> new Line(a.value - b.value, a.slope - b.slope);
                case SCALE -> new Line(step.value() * a.value, step.value() * a.slope);
                case DIVIDE -> b.slope == 0 ? new Line(a.value / b.value, a.slope / b.value) : null;
                default -> null;
            };
        }
    }

    /** The right-hand sides; then, when sliding, how far the switch's argument is from {@code level}. */
    Tape equations(double level) {
        int[] outputs = Arrays.copyOf(model.outputs(), unknowns);
        Arrays.setAll(outputs, i -> moved[outputs[i]]);
        int sliding = Arrays.asList(sides).indexOf(Side.SLIDING);
        if (sliding >= 0) {
            outputs[model.states()] = plus(moved[switches.get(sliding).slot()], -level);
        }
        return new Tape(unknowns, List.copyOf(steps), outputs);
    }

    /** For each switch, a quantity that is positive as long as its side is the right one. */
    Tape guards() {
        int[] outputs = new int[sides.length];
        int share = model.states();
        for (int k = 0; k < outputs.length; k++) {
            int height = plus(moved[switches.get(k).slot()], -switches.get(k).level());
            outputs[k] = switch (sides[k]) {
                case ABOVE -> height;
                case BELOW -> scale(-1, height);
                case SLIDING -> emit(Op.MULTIPLY, share, plus(scale(-1, share), 1));
            };
        }
        return new Tape(unknowns, List.copyOf(steps), outputs);
    }

    private int select(Instruction step, boolean held) {
        int k = 0;
        while (!switches.get(k).governs(step)) {
            k++;
        }
        boolean mirrored = step.a() != switches.get(k).slot();
        int above = moved[mirrored ? step.c() : step.b()];
        int below = moved[mirrored ? step.b() : step.c()];
        if (sides[k] == Side.SLIDING) {
            return emit(Op.ADD, below, emit(Op.MULTIPLY, model.states(), emit(Op.SUBTRACT, above, below)));
        }
        return !held ? copy(step) : sides[k] == Side.ABOVE ? above : below;
    }

    private int copy(Instruction step) {
        return add(new Instruction(step.op(), moved[step.a()], moved[step.b()], moved[step.c()], step.value()));
    }

    private int plus(int slot, double value) {
        return value == 0 ? slot : emit(Op.ADD, slot, constant(value));
    }
}
