package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;

/** The switches of a model: how they stand at a point, and the smooth model that results from holding them there. */
final class Switches {
    private final Rates rates;
    private final List<Watch> watches;
    private final List<Watch> switches = new ArrayList<>();
    private final @Nullable Rates guards;

    /** Rates without switches, and what must be watched while they are followed. */
    record Held(Rates rates, List<Watch> watches) {}

    Switches(Rates rates) {
        this.rates = rates;
        watches = Watch.allOf(rates.tape());
        for (Watch watch : watches) {
            if (watch.op() == Op.SELECT) {
                switches.add(watch);
            }
        }
        guards = switches.isEmpty() ? null : Watch.arguments(switches, rates);
    }

    Mode modeAt(double t, double[] y) {
        BitSet up = new BitSet();
        double[] values = guardsAt(t, y);
        for (int i = 0; i < values.length; i++) {
            up.set(switches.get(i).slot(), values[i] >= 0);
        }
        return Mode.of(up);
    }

    /** Whether the argument of every switch has a value. */
    boolean areDefinedAt(double t, double[] y) {
        return !Double.isNaN(Vectors.largest(guardsAt(t, y)));
    }

    private double[] guardsAt(double t, double[] y) {
        return guards == null ? new double[0] : guards.at(t, y);
    }

    /** Whether a mode's sliding switches share one threshold, and it is of the states: a time is passed only once. */
    boolean canSlide(Mode mode) {
        List<Watch> sliding = switches.stream()
                .filter(watch -> mode.sliding().get(watch.slot()))
                .toList();
        return sliding.stream()
                                .map(watch -> threshold(watch.argument()))
                                .distinct()
                                .count()
                        == 1
                && sliding.get(0).onStates();
    }

    /** The slots that an argument compares, which x − c, c − x and 2(x − c) have in common. */
    private List<Integer> threshold(int argument) {
        Instruction step = rates.tape().instructions().get(argument);
        return switch (step.op()) {
            case SCALE -> threshold(step.a());
            case SUBTRACT -> List.of(Math.min(step.a(), step.b()), Math.max(step.a(), step.b()));
            default -> List.of(argument);
        };
    }

    Held heldIn(Mode mode) {
        if (!mode.slides()) {
            return new Held(switches.isEmpty() ? rates : new Rates(heldOn(mode.up()), rates.work()), watches);
        }
        int guard =
                rates.tape().instructions().get(mode.sliding().nextSetBit(0)).a();
        SlidingTape slide = new SlidingTape(heldOn(mode.up()), heldOn(mode.opposite()), guard);
        Stream<Watch> others = watches.stream().filter(watch -> !mode.sliding().get(watch.slot()));
        return new Held(
                new Rates(slide.tape(), rates.work()),
                Stream.concat(others, slide.exits().stream()).toList());
    }

    /** The tape with each switch replaced by a copy of one branch. Slots keep their numbers. */
    private Tape heldOn(BitSet up) {
        List<Instruction> held = new ArrayList<>(rates.tape().instructions());
        for (Watch watch : switches) {
            Instruction step = held.get(watch.slot());
            int taken = up.get(watch.slot()) ? step.b() : step.c();
            held.set(watch.slot(), new Instruction(Op.SCALE, taken, taken, taken, 1));
        }
        return new Tape(rates.dimension(), held, rates.tape().outputs());
    }
}
