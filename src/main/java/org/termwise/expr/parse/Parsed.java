package org.termwise.expr.parse;

import java.util.List;
import org.termwise.expr.Expr;

/**
 * An expression with what its tree does not keep: where things stand in the text, and the digits as typed.
 *
 * @param uses each declared name, {@code t}, constant and function, in order
 * @param terms the terms of the outermost sum
 * @param unknown one mistake for each name that is not declared; the tree has 1 in its place
 * @param doubts numbers such as {@code 2E-3} whose letter is also a declared name
 */
public record Parsed(Expr expr, List<Use> uses, List<Term> terms, List<ExprException> unknown, List<Doubt> doubts) {
    public record Use(String name, int offset) {}

    /** It matters only where {@code name} may stand. Unless the odds are even, the number is very likely meant. */
    public record Doubt(String name, boolean evenOdds, int offset, String problem, String advice) {}

    /**
     * A term as {@code number} × {@code factors}.
     *
     * @param number the first number that multiplies the term, as typed and with the term's sign; else ±1
     * @param impliedZeros how many decimals the number claims beyond those typed, as in t²/2 or 1/6 t³
     */
    public record Term(String number, int impliedZeros, Expr factors, int offset) {}
}
