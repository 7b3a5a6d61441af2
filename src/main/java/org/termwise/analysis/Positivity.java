package org.termwise.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Whether states that start non-negative stay so: fᵢ ≥ 0 wherever yᵢ = 0 and the other states are ≥ 0.
 *
 * @param unproved the states for which the signs of the terms do not show it
 * @param witness present exactly when the status is {@link Status#VIOLATED}
 */
public record Positivity(Status status, List<String> unproved, Optional<Witness> witness) {
    static final Positivity UNEXAMINED = new Positivity(Status.UNKNOWN, List.of(), Optional.empty());

    public enum Status {
        PROVED,
        VIOLATED,
        UNKNOWN;

        /** As results.json writes it. */
        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A non-negative point, with {@code state} at 0, where the rate of that state is negative.
     *
     * @param time present if the rates depend on it
     * @param point the states that are not 0
     */
    public record Witness(String state, OptionalDouble time, Map<String, Double> point, double rate) {}
}
