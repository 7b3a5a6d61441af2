package org.termwise.study;

import java.math.BigDecimal;

/**
 * A number as a paper prints it.
 *
 * @param text its sign and all its digits, in ASCII with a decimal point: {@code -0.4820}, {@code 1.20e-5}
 * @param impliedZeros the further decimals that an exact number claims, such as the 1 of {@code 1/6}
 */
public record PrintedNumber(String text, int impliedZeros) {
    public PrintedNumber(String text) {
        this(text, 0);
    }

    /** The value, whose {@link BigDecimal#ulp} is one unit of the last digit that it claims. */
    public BigDecimal decimal() {
        BigDecimal typed = new BigDecimal(text);
        return typed.setScale(typed.scale() + impliedZeros);
    }

    public double value() {
        return Double.parseDouble(text);
    }
}
