package org.termwise.report.derivation;

import java.util.Optional;
import org.termwise.expr.Decimals;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.GammaFunction;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.series.PowerSeries;

/**
 * Writes a computed series term by term, with its numbers rounded as they are shown.
 *
 * @param elapsed the variable of the series
 * @param order the one Caputo order of the model, if terms are to be multiples of t^(kα)/Γ(kα + 1)
 */
public record NumericSeries(Expr elapsed, Optional<Order> order) {
    /** The significant digits of each number. */
    public static final int DIGITS = 9;

    public record Order(Expr symbol, double value) {}

    /** In the Caputo order's own symbol wherever every power must be a whole multiple of it. */
    public static NumericSeries of(Problem problem, Notation notation) {
        Model model = problem.model();
        Expr symbol = model.order(problem.states().get(0));
        boolean inMultiples = problem.isFractional()
                && !Exprs.names(symbol).isEmpty()
                && model.orders().values().stream().allMatch(symbol::equals)
                && !SplitModel.hasTime(model);
        return new NumericSeries(
                notation.elapsed(),
                inMultiples ? Optional.of(new Order(symbol, problem.evaluate(symbol))) : Optional.empty());
    }

    public NumericSeries inPlainPowers() {
        return new NumericSeries(elapsed, Optional.empty());
    }

    public Expr inTime(PowerSeries.Term term) {
        Optional<Expr> multiple = multiple(term).filter(unused -> Double.isFinite(timesFactorial(term)));
        if (multiple.isEmpty()) {
            return Algebra.multiply(rounded(term.coefficient()), Algebra.power(elapsed, rounded(term.power())));
        }
        Expr basis = Algebra.divide(Algebra.power(elapsed, multiple.get()), Sums.factorial(multiple.get()));
        return Algebra.multiply(rounded(timesFactorial(term)), basis);
    }

    /** c τᵖ as a power of τ alone, with the order's symbol in the exponent: the terms of a Padé approximant. */
    public Expr asPower(PowerSeries.Term term) {
        return Algebra.multiply(rounded(term.coefficient()), Algebra.power(elapsed, exponent(term)));
    }

    /** The Laplace transform of c τᵖ, which is c Γ(p + 1)/sᵖ⁺¹. */
    public Expr inFrequency(PowerSeries.Term term, Expr s) {
        double scaled = timesFactorial(term);
        Expr above = Double.isFinite(scaled)
                ? rounded(scaled)
                : Algebra.multiply(rounded(term.coefficient()), Sums.factorial(exponent(term)));
        return Algebra.divide(
                above,
                Algebra.power(s, multiple(term).map(p -> Sums.plus(p, 1)).orElseGet(() -> rounded(term.power() + 1))));
    }

    private Expr exponent(PowerSeries.Term term) {
        return multiple(term).orElseGet(() -> rounded(term.power()));
    }

    /** The power as kα, for a whole k of at least 1. */
    private Optional<Expr> multiple(PowerSeries.Term term) {
        return order.flatMap(alpha -> {
            double k = Math.rint(term.power() / alpha.value());
            return k >= 1 && Math.abs(term.power() - k * alpha.value()) <= PowerSeries.SAME_POWER
                    ? Optional.of(Algebra.multiply(Algebra.number(k), alpha.symbol()))
                    : Optional.empty();
        });
    }

    private static double timesFactorial(PowerSeries.Term term) {
        return term.coefficient() * GammaFunction.at(term.power() + 1);
    }

    private static Expr rounded(double value) {
        return Algebra.number(
                Double.isFinite(value) ? Decimals.rounded(value, DIGITS).doubleValue() : value);
    }
}
