package org.termwise.audit;

import org.termwise.expr.Decimals;
import org.termwise.study.PrintedNumber;

/**
 * An explanation that fits, before it is weighed against luck.
 *
 * @param chance how likely a wrong number is to fit it this well by luck
 */
record Lead(Explanation explanation, double chance) {
    Lead(Explanation.Kind kind, String subject, String text, double chance) {
        this(new Explanation(kind, subject, text), chance);
    }

    /** One of our values with a digit more than the printed number has, for a sentence. */
    static String beside(PrintedNumber printed, double value) {
        return Decimals.text(value, Math.min(17, Math.max(3, printed.decimal().precision() + 1)));
    }
}
