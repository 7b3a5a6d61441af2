package org.termwise.expr.tape;

import org.termwise.expr.GammaFunction;
import org.termwise.expr.MittagLeffler;

/** What one instruction of a tape does with its operands a, b and c. */
public enum Op {
    /** A state, or the time. */
    INPUT,
    /** The instruction's value. */
    CONSTANT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** The instruction's value times a. */
    SCALE,
    DIVIDE,
    /** The instruction's value as the exponent of a. Whole positive powers become products instead. */
    POWER,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    SINH,
    COSH,
    TANH,
    ATAN,
    GAMMA,
    /** E_a(b). Only an exact solution holds it. */
    MITTAG_LEFFLER,
    /** A switch: b where a ≥ 0, else c. It stands for {@code step}, {@code abs}, {@code min} and {@code max}. */
    SELECT;

    /** The result on doubles; an input has none. */
    public double apply(double a, double b, double c, double value) {
        return switch (this) {
            case INPUT -> Double.NaN;
            case CONSTANT -> value;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case SCALE -> value * a;
            case DIVIDE -> a / b;
            case POWER -> value == 0.5 ? Math.sqrt(a) : StrictMath.pow(a, value);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case ATAN -> StrictMath.atan(a);
            case GAMMA -> GammaFunction.at(a);
            case MITTAG_LEFFLER -> MittagLeffler.at(a, b);
            case SELECT -> Double.isNaN(a) ? a : a >= 0 ? b : c;
        };
    }
}
