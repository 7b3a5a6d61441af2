package org.termwise.expr;

import java.util.Arrays;
import java.util.Optional;

/** The built-in functions and constants. */
public enum Builtin {
    PI("pi", 0),
    E("e", 0),
    EXP("exp", 1),
    LOG("log", 1),
    LN("ln", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    ATAN("atan", 1),
    ABS("abs", 1),
    MIN("min", 2),
    MAX("max", 2),
    STEP("step", 1),
    GAMMA("Gamma", 1),
    MITTAG_LEFFLER("mittag_leffler", 2);

    private final String spelling;
    private final int arity;

    Builtin(String spelling, int arity) {
        this.spelling = spelling;
        this.arity = arity;
    }

    public static Optional<Builtin> named(String name) {
        return Arrays.stream(values())
                .filter(builtin -> builtin.spelling.equals(name))
                .findFirst();
    }

    public String spelling() {
        return spelling;
    }

    public int arity() {
        return arity;
    }

    /** Whether the function has a jump or a corner. */
    public boolean switches() {
        return this == ABS || this == MIN || this == MAX || this == STEP;
    }

    /** The value at the first {@link #arity} of the arguments, the same on every processor. */
    public double apply(double x, double y) {
        return switch (this) {
            case PI -> Math.PI;
            case E -> Math.E;
            case EXP -> StrictMath.exp(x);
            case LOG, LN -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SQRT -> Math.sqrt(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case ATAN -> StrictMath.atan(x);
            case ABS -> Math.abs(x);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case STEP -> Double.isNaN(x) ? x : x >= 0 ? 1 : 0;
            case GAMMA -> GammaFunction.at(x);
            case MITTAG_LEFFLER -> MittagLeffler.at(x, y);
        };
    }
}
