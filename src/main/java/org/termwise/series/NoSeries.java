package org.termwise.series;

import java.util.OptionalInt;

/** A series cannot be computed. The message says what the right-hand side does, as in "divides by zero". */
public final class NoSeries extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Kind kind;
    private final String predicate;
    private final int equation;

    public enum Kind {
        /** No series of powers exists about this point. */
        SINGULAR,
        OVERFLOW,
        /** A limit of {@link Work} was reached. */
        LIMIT
    }

    NoSeries(Kind kind, String predicate) {
        this(kind, predicate, -1);
    }

    private NoSeries(Kind kind, String predicate, int equation) {
        super(predicate);
        this.kind = kind;
        this.predicate = predicate;
        this.equation = equation;
    }

    public static NoSeries singular(String predicate) {
        return new NoSeries(Kind.SINGULAR, predicate);
    }

    public static double requireFinite(double coefficient) {
        if (!Double.isFinite(coefficient)) {
            throw new NoSeries(Kind.OVERFLOW, "overflows");
        }
        return coefficient;
    }

    /** The same fault, traced to the equation of a state. */
    public NoSeries in(int state) {
        return new NoSeries(kind, predicate, state);
    }

    public Kind kind() {
        return kind;
    }

    public String predicate() {
        return predicate;
    }

    public OptionalInt equation() {
        return equation < 0 ? OptionalInt.empty() : OptionalInt.of(equation);
    }
}
