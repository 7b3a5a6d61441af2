package org.termwise.series;

import java.util.List;

/** A finite sum of real powers of τ, in ascending order. */
public final class PowerSeries {
    /** Powers that lie this near each other are one power. */
    public static final double SAME_POWER = 1e-9;

    private final List<Term> terms;

    public PowerSeries(List<Term> terms) {
        this.terms = List.copyOf(terms);
    }

    public record Term(double power, double coefficient) {}

    public List<Term> terms() {
        return terms;
    }

    /** The coefficient of a power; 0 if the series has none. */
    public double coefficient(double power) {
        return terms.stream()
                .filter(term -> Math.abs(term.power() - power) <= SAME_POWER)
                .mapToDouble(Term::coefficient)
                .sum();
    }

    public double at(double tau) {
        return terms.stream()
                .mapToDouble(term -> term.coefficient() * StrictMath.pow(tau, term.power()))
                .sum();
    }
}
