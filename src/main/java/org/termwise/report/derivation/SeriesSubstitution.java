package org.termwise.report.derivation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;

/** Puts series in symbols in the place of components, and multiplies the result out. */
final class SeriesSubstitution {
    private static final int LARGEST_POWER = 16;

    private final Notation notation;
    private final Map<Expr, SymbolicSeries> components = new HashMap<>();

    SeriesSubstitution(Notation notation) {
        this.notation = notation;
    }

    void define(Expr component, SymbolicSeries series) {
        components.put(component, series);
    }

    /** Empty if the result is no finite sum of powers: something that varies is divided by, or inside a function. */
    Optional<SymbolicSeries> apply(Expr expr) {
        SymbolicSeries sum = SymbolicSeries.ZERO;
        for (Polynomial.Term term : Sums.multiplyOut(expr, this::isVariable).terms()) {
            SymbolicSeries product = SymbolicSeries.constant(Polynomial.constant(term.coefficient()));
            for (Map.Entry<Expr, Integer> factor : term.monomial().exponents().entrySet()) {
                Optional<SymbolicSeries> power = power(factor.getKey(), factor.getValue());
                if (power.isEmpty()) {
                    return power;
                }
                product = product.multiply(power.get());
            }
            sum = sum.add(product);
        }
        return Optional.of(sum);
    }

    /** Not multiplied out, and in t itself, which is what an integral runs over. */
    Expr written(Expr expr) {
        Expr elapsed = Algebra.subtract(Algebra.TIME, Algebra.number(notation.start()));
        return Exprs.replaceLeaves(expr, leaf -> {
            SymbolicSeries series = leaf instanceof Expr.Name ? components.get(leaf) : null;
            return series == null ? leaf : series.inTime(elapsed);
        });
    }

    private Optional<SymbolicSeries> power(Expr atom, int exponent) {
        if (isVariable(atom) && exponent > 0 && exponent <= LARGEST_POWER) {
            return Collections.nCopies(exponent, value(atom)).stream().reduce(SymbolicSeries::multiply);
        } else if (!Exprs.any(
                atom, leaf -> isVariable(leaf) && value(leaf).asConstant().isEmpty())) {
            Expr settled = Exprs.replaceLeaves(
                    atom,
                    leaf -> isVariable(leaf)
                            ? value(leaf).asConstant().orElseThrow().toExpr()
                            : leaf);
            return Optional.of(
                    SymbolicSeries.constant(Polynomial.term(BigFraction.ONE, Monomial.of(settled, exponent))));
        } else if (isVariable(atom) && exponent > 0) {
            throw new Polynomial.TooLarge();
        }
        return powerOfTime(atom)
                .filter(unused -> exponent > 0)
                .map(p -> SymbolicSeries.power(p.scale(new BigFraction(exponent))));
    }

    /** The p of an atom tᵖ, such as the forcing of a Caputo problem with a known solution has. */
    private Optional<Polynomial> powerOfTime(Expr atom) {
        if (atom.equals(new Expr.Call(Builtin.SQRT, notation.elapsed()))) {
            return Optional.of(Polynomial.constant(BigFraction.ONE_HALF));
        }
        return atom instanceof Expr.Binary power
                        && power.operator() == Operator.POWER
                        && power.left().equals(notation.elapsed())
                        && !Exprs.any(power.right(), this::isVariable)
                ? Optional.of(Polynomial.of(power.right()))
                : Optional.empty();
    }

    private boolean isVariable(Expr leaf) {
        return leaf instanceof Expr.Time || (leaf instanceof Expr.Name && components.containsKey(leaf));
    }

    private SymbolicSeries value(Expr variable) {
        return variable instanceof Expr.Time
                ? SymbolicSeries.constant(Polynomial.of(Algebra.number(notation.start())))
                        .add(SymbolicSeries.ELAPSED)
                : Objects.requireNonNull(components.get(variable));
    }
}
