package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.Instruction;
import org.termwise.expr.Op;
import org.termwise.expr.Tape;

/** The switches of a tape: which branch each takes, and the smooth tape that results from holding them there. */
final class Switches {
    private final Rates rates;
    private final List<Watch> switches = new ArrayList<>();
    private final @Nullable Rates guards;

    Switches(Rates rates, List<Watch> watches) {
        this.rates = rates;
        for (Watch watch : watches) {
            if (watch.op() == Op.SELECT) {
                switches.add(watch);
            }
        }
        guards = switches.isEmpty() ? null : Watch.arguments(switches, rates);
    }

    /** The slots of the switches whose argument is not negative. */
    BitSet branchesAt(double t, double[] y) {
        BitSet branches = new BitSet();
        double[] values = guardsAt(t, y);
        for (int i = 0; i < values.length; i++) {
            branches.set(switches.get(i).slot(), values[i] >= 0);
        }
        return branches;
    }

    /** Whether the argument of every switch has a value. */
    boolean areDefinedAt(double t, double[] y) {
        return !Double.isNaN(Vectors.largest(guardsAt(t, y)));
    }

    private double[] guardsAt(double t, double[] y) {
        return guards == null ? new double[0] : guards.at(t, y);
    }

    /** The rates with each switch replaced by a copy of one branch. Slots keep their numbers. */
    Rates heldOn(BitSet branches) {
        if (switches.isEmpty()) {
            return rates;
        }
        List<Instruction> held = new ArrayList<>(rates.tape().instructions());
        for (Watch watch : switches) {
            Instruction step = held.get(watch.slot());
            int taken = branches.get(watch.slot()) ? step.b() : step.c();
            held.set(watch.slot(), new Instruction(Op.SCALE, taken, taken, taken, 1));
        }
        return new Rates(new Tape(rates.dimension(), held, rates.tape().outputs()), rates.work());
    }
}
