package org.termwise.expr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tools.jackson.core.io.NumberOutput;

/** The one way from a double to digits. {@code Double.toString} differs between JDKs, so nothing published uses it. */
public final class Decimals {
    private Decimals() {}

    /** The shortest decimal that reads back as this finite number. */
    public static BigDecimal shortest(double value) {
        if (value == (int) value) {
            return BigDecimal.valueOf((int) value).stripTrailingZeros();
        }
        // Jackson carries the Schubfach algorithm, which the JDK has only from version 19.
        return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    }

    /** A finite number to at most so many significant digits, without trailing zeros. */
    public static BigDecimal rounded(double value, int digits) {
        return shortest(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
    }

    /** Every digit, in ASCII: {@code 0.25}, {@code 1e-7}, {@code NaN}. */
    public static String text(double value) {
        double size = Math.abs(value);
        // Most numbers lie where Schubfach's own text is already in this form.
        return size >= 1e-3 && size < 1e7 && value != Math.rint(value)
                ? NumberOutput.toString(value, true)
                : text(value, 17);
    }

    /** At most so many significant digits, in ASCII. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
        }
        BigDecimal decimal = rounded(value, digits);
        int exponent = exponent(decimal);
        return exponent >= -5 && exponent < 12
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The power of ten of the leading digit; 0 for zero. */
    public static int exponent(BigDecimal decimal) {
        return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
    }
}
