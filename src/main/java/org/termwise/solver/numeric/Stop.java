package org.termwise.solver.numeric;

import org.termwise.expr.Decimals;

/**
 * Why a solution ends before the time that was asked for.
 *
 * @param time values exist up to it
 */
public record Stop(Cause cause, double time, String sentence) {
    /** Above it the next few operations overflow. */
    static final double HUGE = 1e300;

    public enum Cause {
        /** A state or its slope grows without bound in finite time. */
        BLOW_UP,
        OVERFLOW,
        /** The right-hand side has no value. */
        UNDEFINED,
        /** A switch flips without end. */
        CHATTER,
        /** The shortest step is too long. */
        STALL,
        LIMIT
    }

    /** A stop whose sentence names the time in place of {@code %s}. */
    static Stop at(Cause cause, double time, String sentence) {
        return new Stop(cause, time, sentence.replace("%s", "t = " + Decimals.text(time, 9)));
    }
}
