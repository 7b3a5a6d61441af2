package org.termwise.site.document;

import java.math.BigDecimal;
import org.termwise.expr.typeset.Digits;

/** What a table holds in one place. Numbers in a column are aligned on their points. */
public sealed interface Cell {
    static Cell empty() {
        return new Text(Prose.EMPTY);
    }

    static Cell text(String sentence, Object... values) {
        return new Text(Prose.of(sentence, values));
    }

    /** To at most so many significant digits on the page, and with every digit in the CSV file. */
    static Cell number(double value, int digits) {
        return new Numeric(value, Digits.significant(value, digits));
    }

    static Cell error(double value) {
        return new Numeric(value, Digits.scientific(value, 3));
    }

    /** Three digits, as people write a percentage: with a power of ten only if it is tiny or huge. */
    static Cell percent(double value) {
        Digits digits = Digits.scientific(value, 3);
        int exponent = digits.exponent().orElse(Integer.MAX_VALUE);
        return new Numeric(value, exponent >= -3 && exponent < 3 ? Digits.fixed(value, 2 - exponent) : digits);
    }

    record Text(Prose text) implements Cell {}

    /** A number; a strong one stands out from its neighbours. */
    record Numeric(double value, Digits shown, boolean strong) implements Cell {
        public Numeric(double value, Digits shown) {
            this(value, shown, false);
        }
    }

    /**
     * A solution's value. The reader chooses how many digits to see, and those that disagree with the reference are
     * set apart. The first such cell of a row is the reference itself.
     */
    record Value(double value, double reference) implements Cell {}

    /**
     * A printed number with its verdict. Ours stands beneath it: always where it does not match, else on request.
     *
     * @param printed as in {@link Digits#parse}
     * @param verdict {@code matches}, {@code close}, {@code differs} or {@code undecided}
     * @param notes letters that point to explanations under the table, such as "a" or "a, c"; or empty
     */
    record Judged(String printed, String verdict, double computed, String notes) implements Cell {
        /** Our value in the notation of the printed one, with a digit more to show how it would round. */
        public Digits ours() {
            Digits theirs = Digits.parse(printed);
            double ratio = Math.abs(computed / Double.parseDouble(printed));
            int digits = new BigDecimal(printed).precision() + 1;
            // Beside a number of another size, the printed decimals would say too much or nothing.
            if (!(ratio > 0.1 && ratio < 10)) {
                return Digits.significant(computed, Math.max(3, Math.min(6, digits)));
            }
            return theirs.exponent().isPresent() || digits > 17
                    ? Digits.scientific(computed, Math.max(3, Math.min(17, digits)))
                    : Digits.fixed(computed, theirs.decimals() + 1);
        }
    }
}
