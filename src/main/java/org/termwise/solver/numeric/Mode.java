package org.termwise.solver.numeric;

import java.util.BitSet;

/**
 * How the switches stand, by their slots. The sets are never changed.
 *
 * @param up the switches whose argument is not negative
 * @param sliding the switches on whose common threshold the solution slides, so that they count as both up and down
 */
record Mode(BitSet up, BitSet sliding) {
    static final Mode NO_SWITCHES = of(new BitSet());

    static Mode of(BitSet up) {
        return new Mode(up, new BitSet());
    }

    /** The mode between this one and another. Its own branches are those where the first sliding switch is up. */
    Mode between(Mode other) {
        BitSet differing = differing(up, other.up);
        return new Mode(up.get(Math.max(0, differing.nextSetBit(0))) ? up : other.up, differing);
    }

    boolean slides() {
        return !sliding.isEmpty();
    }

    /** The branches on the other side of the threshold. */
    BitSet opposite() {
        return differing(up, sliding);
    }

    private static BitSet differing(BitSet these, BitSet those) {
        BitSet differing = (BitSet) these.clone();
        differing.xor(those);
        return differing;
    }
}
