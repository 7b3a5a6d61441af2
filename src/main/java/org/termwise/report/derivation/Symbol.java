package org.termwise.report.derivation;

import java.util.Optional;
import org.termwise.expr.Expr;

/**
 * What a derivation writes that the expression language cannot. Inside an {@link Expr} a symbol is a name that the
 * {@link Notation} hands out and can look up, so the usual algebra, typesetting and evaluation apply to it.
 */
public sealed interface Symbol {

    /** Sₙ: a component or iterate of a quantity, or one of a family of Adomian polynomials. */
    record Component(String of, Expr index) implements Symbol {}

    /** S⁽ⁿ⁾ in square brackets: an iterate, in a derivation that has components too. */
    record Iterate(String of, Expr index) implements Symbol {}

    /** S(0): the value at the start. */
    record Initial(String of) implements Symbol {}

    /** S[k]: the differential transform of a quantity or of a named term. */
    record Transform(String of, Expr index) implements Symbol {}

    /** δ[k]: 1 at 0, and otherwise 0. */
    record Delta(Expr index) implements Symbol {}

    /** The derivative in time: the ordinary one for order 1, and otherwise Caputo's. */
    record Rate(Expr order, Expr body) implements Symbol {}

    /** The integral from the start: the ordinary one for order 1, and otherwise that of Riemann and Liouville. */
    record Integral(Expr order, Expr body) implements Symbol {}

    /** The Laplace transform in the time since the start. */
    record Laplace(Expr body) implements Symbol {}

    record InverseLaplace(Expr body) implements Symbol {}

    /** A sum over an index from 0 to {@code last}, or without end. */
    record Sum(String index, Optional<Expr> last, Expr body) implements Symbol {}
}
