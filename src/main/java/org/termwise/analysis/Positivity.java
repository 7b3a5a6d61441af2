package org.termwise.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.termwise.expr.Expr;

/**
 * Whether states that start non-negative stay so: fᵢ ≥ 0 wherever yᵢ = 0 and the other states are ≥ 0.
 *
 * @param boundaries the rate of each state where that state is 0
 * @param witness present exactly when the status is {@link Status#VIOLATED}
 */
public record Positivity(Status status, List<Boundary> boundaries, Optional<Witness> witness) {
    public enum Status {
        PROVED,
        VIOLATED,
        UNKNOWN;

        /** As results.json writes it. */
        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The right-hand side of a state with that state set to 0, and what is known of its sign. */
    public record Boundary(String state, Expr rate, Status status) {}

    /** A non-negative point, with {@code state} at 0, where the rate of that state is negative. */
    public record Witness(String state, double time, double[] point, double rate) {}
}
