package org.termwise.site.pages.series;

import static org.termwise.expr.typeset.Formulas.GAP;
import static org.termwise.expr.typeset.Formulas.row;
import static org.termwise.expr.typeset.Formulas.sign;
import static org.termwise.expr.typeset.Formulas.symbol;

import java.util.HashMap;
import java.util.Map;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.derivation.Letter;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.Symbol;

/** Typesets the expressions of a derivation, with its components, integrals and transforms. */
final class SymbolSetter {
    private final Notation notation;
    private final Map<String, Formula> names = new HashMap<>();

    /** The variable that derivatives are taken in: t, or the dummy variable under an integral sign. */
    private final Expr time;

    SymbolSetter(Notation notation) {
        this(notation, Algebra.TIME);
    }

    private SymbolSetter(Notation notation, Expr time) {
        this.notation = notation;
        this.time = time;
    }

    Notation notation() {
        return notation;
    }

    Formula set(Expr expr) {
        Expr inTime = time instanceof Expr.Time
                ? expr
                : Exprs.replaceLeaves(expr, leaf -> leaf instanceof Expr.Time ? time : leaf);
        return Formulas.of(inTime, this::name);
    }

    private Formula name(String name) {
        Formula known = names.get(name);
        if (known == null) {
            known = notation.meaning(new Expr.Name(name)).map(this::set).orElseGet(() -> Formulas.name(name));
            names.put(name, known);
        }
        return known;
    }

    Formula letter(Letter letter) {
        return set(notation.letter(letter));
    }

    private Formula set(Symbol meaning) {
        if (meaning instanceof Symbol.Component component) {
            Formula name = Formulas.name(component.of());
            Formula index = set(component.index());
            return notation.raisedIndices()
                    ? Formulas.sup(name, Formulas.parentheses(index))
                    : Formulas.indexed(name, index);
        } else if (meaning instanceof Symbol.Iterate iterate) {
            return Formulas.sup(Formulas.name(iterate.of()), Formulas.brackets(set(iterate.index())));
        } else if (meaning instanceof Symbol.Initial initial) {
            return Formulas.input(initial.of(), true, notation.start());
        } else if (meaning instanceof Symbol.Transform transform) {
            return row(Formulas.name(transform.of()), Formulas.brackets(set(transform.index())));
        } else if (meaning instanceof Symbol.Delta delta) {
            return row(letter(Letter.KRONECKER), Formulas.brackets(set(delta.index())));
        } else if (meaning instanceof Symbol.Rate rate) {
            return Algebra.is(rate.order(), 1)
                    ? Formulas.fraction(row(symbol("d"), set(rate.body())), row(symbol("d"), set(time)))
                    : row(Formulas.sup(symbol("D"), set(rate.order())), set(rate.body()));
        } else if (meaning instanceof Symbol.Integral integral) {
            return integral(integral);
        } else if (meaning instanceof Symbol.Laplace laplace) {
            return row(symbol("ℒ"), Formulas.braces(set(laplace.body())));
        } else if (meaning instanceof Symbol.InverseLaplace inverse) {
            return row(Formulas.sup(symbol("ℒ"), Formulas.number(-1)), Formulas.braces(set(inverse.body())));
        }
        Symbol.Sum sum = (Symbol.Sum) meaning;
        Formula from = row(Formulas.name(sum.index()), Formulas.EQUALS, Formulas.number(0));
        return row(Formulas.limits(sign("∑"), from, sum.last().map(this::set).orElse(sign("∞"))), set(sum.body()));
    }

    private Formula integral(Symbol.Integral integral) {
        if (!Algebra.is(integral.order(), 1)) {
            return row(
                    Formulas.sup(letter(Letter.INTEGRAL), set(integral.order())),
                    Formulas.brackets(set(integral.body())));
        }
        Expr dummy = notation.letter(Letter.INTEGRATION_TIME);
        Formula body = new SymbolSetter(notation, dummy).set(integral.body());
        boolean bare = Formulas.parts(body).stream()
                .noneMatch(part -> part.equals(Formulas.PLUS) || part.equals(Formulas.MINUS));
        return row(
                Formulas.limits(sign("∫"), Formulas.number(notation.start()), set(time)),
                bare ? body : Formulas.brackets(body),
                GAP,
                symbol("d"),
                set(dummy));
    }
}
