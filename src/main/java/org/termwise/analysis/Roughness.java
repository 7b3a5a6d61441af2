package org.termwise.analysis;

import org.termwise.expr.Expr;

/**
 * A part of a right-hand side that is not smooth.
 *
 * @param inStates whether the cause is the value of a state, and not of the time alone
 */
public record Roughness(Expr term, Kind kind, boolean inStates) {

    /** What happens at the point, from the gravest down. */
    public enum Kind {
        /** A division by 0, the logarithm of 0, or the root of a negative number. */
        UNDEFINED,
        JUMP,
        /** A power of 0 between 0 and 1. */
        STEEP,
        /** A corner, or a power of 0 above 1 that is not whole: the slope is bounded. */
        CORNER,
        /** A switch that is not at the point. */
        ELSEWHERE
    }

    /** Whether the Jacobian does not exist, or cannot be trusted, at the point. */
    boolean spoilsJacobian() {
        return kind != Kind.ELSEWHERE;
    }
}
