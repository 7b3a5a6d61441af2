package org.termwise.analysis;

import java.util.List;
import org.termwise.expr.Expr;

/** Sentences for the reader, in which each {@code {}} stands for the next of the formulas. */
public record Reason(String text, List<Expr> formulas) {
    static Reason of(String text, Expr... formulas) {
        return new Reason(text, List.of(formulas));
    }
}
