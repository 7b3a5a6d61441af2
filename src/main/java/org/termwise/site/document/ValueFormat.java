package org.termwise.site.document;

import java.util.Arrays;
import java.util.List;
import org.termwise.expr.Decimals;
import org.termwise.expr.typeset.Digits;

/**
 * How the values of one table are shown. {@code templates/site.js} does the same when the reader chooses other digits.
 *
 * @param exponent the power of ten of the largest reference value
 * @param scientific whether the values are too small, large or far apart to share their decimals
 */
public record ValueFormat(int exponent, boolean scientific) {
    public static final int DIGITS = 8;

    public static ValueFormat of(Table table) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (List<Cell> row : table.rows()) {
            for (Cell cell : row) {
                if (cell instanceof Cell.Value value && Double.isFinite(value.reference()) && value.reference() != 0) {
                    largest = Math.max(largest, Math.abs(value.reference()));
                    smallest = Math.min(smallest, Math.abs(value.reference()));
                }
            }
        }
        int exponent = Decimals.exponent(Decimals.shortest(largest));
        return new ValueFormat(exponent, exponent < -3 || exponent >= DIGITS || smallest < 1e-4 * largest);
    }

    public Digits digits(double value) {
        boolean diverged = Math.abs(value) >= StrictMath.pow(10, exponent + 4);
        return scientific || diverged ? Digits.scientific(value, DIGITS) : Digits.fixed(value, DIGITS - 1 - exponent);
    }

    /**
     * How many characters of a value's mantissa agree with the reference. A digit is wrong only if the error reaches
     * it, so 0.99999 beside 1.00000 loses its last digit and not all of them.
     */
    public int agreeing(Cell.Value cell, Digits shown) {
        String mantissa = shown.mantissa();
        double error = Math.abs(cell.value() - cell.reference());
        if (error == 0 || !Double.isFinite(error)) {
            return mantissa.length();
        }
        Digits reference = digits(cell.reference());
        int differing = shown.exponent().equals(reference.exponent())
                ? Arrays.mismatch(mantissa.toCharArray(), reference.mantissa().toCharArray())
                : 0;
        if (differing < 0) {
            return mantissa.length();
        }
        int place = (int) Math.floor(StrictMath.log10(error) + StrictMath.log10(2))
                - shown.exponent().orElse(0);
        int point = mantissa.contains(".") ? mantissa.indexOf('.') : mantissa.length();
        int reached = place >= 0 ? point - 1 - place : point - place;
        return Math.min(mantissa.length() - 1, Math.max(differing, reached));
    }
}
