package org.termwise.expr.typeset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.termwise.expr.Decimals;

/**
 * A number as it is shown.
 *
 * @param mantissa ASCII digits with an optional sign and point; for no finite number, "∞", "-∞" or {@link #NONE}
 * @param exponent the power of ten, where one is written
 */
public record Digits(String mantissa, OptionalInt exponent) {
    public static final String NONE = "—";

    /** At most so many significant digits, with a power of ten only for a very small or large number. */
    public static Digits significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        BigDecimal decimal = Decimals.rounded(value, digits);
        int exponent = Decimals.exponent(decimal);
        return exponent >= -4 && exponent < Math.max(9, Math.min(digits, 12))
                ? new Digits(decimal.toPlainString(), OptionalInt.empty())
                : withPower(decimal);
    }

    /** Exactly so many decimals. */
    public static Digits fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        return new Digits(
                Decimals.shortest(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString(),
                OptionalInt.empty());
    }

    /** Exactly so many significant digits, times a power of ten; zero is 0. */
    public static Digits scientific(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return significant(value, digits);
        }
        BigDecimal decimal = Decimals.shortest(value).round(new MathContext(digits, RoundingMode.HALF_UP));
        return withPower(decimal.setScale(digits - 1 - Decimals.exponent(decimal), RoundingMode.UNNECESSARY));
    }

    /** ASCII text such as {@code -1.20e-5}, with every digit kept. */
    public static Digits parse(String text) {
        int mark = text.toLowerCase(Locale.ROOT).indexOf('e');
        return mark < 0
                ? new Digits(text, OptionalInt.empty())
                : new Digits(text.substring(0, mark), OptionalInt.of(Integer.parseInt(text.substring(mark + 1))));
    }

    private static Digits withPower(BigDecimal decimal) {
        int exponent = Decimals.exponent(decimal);
        return new Digits(decimal.scaleByPowerOfTen(-exponent).toPlainString(), OptionalInt.of(exponent));
    }

    private static Digits notFinite(double value) {
        return new Digits(Double.isNaN(value) ? NONE : value > 0 ? "∞" : "-∞", OptionalInt.empty());
    }

    /** The number of digits after the point. */
    public int decimals() {
        int point = mantissa.indexOf('.');
        return point < 0 ? 0 : mantissa.length() - point - 1;
    }

    public String ascii() {
        return exponent.isPresent() ? mantissa + "e" + exponent.getAsInt() : mantissa;
    }

    public Formula formula() {
        List<Formula> parts = new ArrayList<>();
        if (mantissa.startsWith("-")) {
            parts.add(Formulas.MINUS);
        }
        parts.add(
                new Formula.Numeral(mantissa.substring(mantissa.startsWith("-") || mantissa.startsWith("+") ? 1 : 0)));
        if (exponent.isPresent()) {
            parts.add(Formulas.sign("×"));
            parts.add(Formulas.sup(new Formula.Numeral("10"), Formulas.number(exponent.getAsInt())));
        }
        return Formulas.row(parts);
    }
}
