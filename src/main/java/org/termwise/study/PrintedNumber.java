package org.termwise.study;

import java.math.BigDecimal;

/**
 * A number as a paper prints it.
 *
 * @param text its sign and all its digits, in ASCII with a decimal point: {@code -0.4820}, {@code 1.20e-5}
 */
public record PrintedNumber(String text) {

    /** The value, whose {@link BigDecimal#ulp} is one unit of the last printed digit. */
    public BigDecimal decimal() {
        return new BigDecimal(text);
    }

    public double value() {
        return Double.parseDouble(text);
    }
}
