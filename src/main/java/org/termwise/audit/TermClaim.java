package org.termwise.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.model.Problem;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Solution;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Run;
import org.termwise.study.Study;

/**
 * The leading number of a term of a printed series.
 *
 * @param terms all those of its state, of which it is number {@code index}
 */
record TermClaim(Published.Series series, String state, List<Published.Term> terms, int index, Scenario.Place place)
        implements Claim {

    static List<Claim> of(Published.Series series, Study study) {
        Scenario.Place place = new Scenario.Place(Map.of(), study.end());
        List<Claim> claims = new ArrayList<>();
        series.terms().forEach((state, terms) -> {
            for (int i = 0; i < terms.size(); i++) {
                claims.add(new TermClaim(series, state, terms, i, place));
            }
        });
        return claims;
    }

    @Override
    public PrintedNumber printed() {
        return terms.get(index).number();
    }

    @Override
    public String solver() {
        return series.solver();
    }

    @Override
    public String set() {
        return series.set();
    }

    @Override
    public double tolerance() {
        return series.tolerance();
    }

    @Override
    public List<Object> column() {
        return List.of(series.name());
    }

    @Override
    public boolean isError() {
        return false;
    }

    /** Where the paper leaves like terms uncollected, this is what the others leave of our coefficient. */
    @Override
    public double value(Run run, Solution solution) {
        Problem problem = run.problem();
        PowerSeries.Term own = factors(problem, index);
        if (solution.series().isEmpty() || !Double.isFinite(own.power())) {
            return Double.NaN;
        }
        double coefficient =
                solution.series().get(problem.states().indexOf(state)).coefficient(own.power());
        return (coefficient - overLikeTerms(problem, (number, factor) -> number.value() * factor)) / own.coefficient();
    }

    @Override
    public double error(Run run, Solution solution) {
        return 0;
    }

    /** How far the rounding of the other printed terms of the same power could move {@link #value}. */
    double likeTermLeeway(Problem problem) {
        double units = overLikeTerms(
                problem, (number, factor) -> number.decimal().ulp().doubleValue() * Math.abs(factor));
        return units / Math.abs(factors(problem, index).coefficient());
    }

    @Override
    public String absence(Run run, Solution solution) {
        return solution.series().isEmpty()
                ? solver() + " gives no single series to compare with."
                : "This term has no finite, non-zero factor at these parameter values.";
    }

    private double overLikeTerms(Problem problem, BiFunction<PrintedNumber, Double, Double> share) {
        double power = factors(problem, index).power();
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            PowerSeries.Term other = factors(problem, i);
            if (i != index && Math.abs(other.power() - power) <= PowerSeries.SAME_POWER) {
                sum += share.apply(terms.get(i).number(), other.coefficient());
            }
        }
        return sum;
    }

    /** A term's other factors are c τᵖ, so their values at τ = 1 and τ = 2 give c and p. */
    private PowerSeries.Term factors(Problem problem, int term) {
        Expr factors = terms.get(term).factors();
        double atOne = Exprs.evaluate(factors, problem::parameter, problem.start() + 1);
        double atTwo = Exprs.evaluate(factors, problem::parameter, problem.start() + 2);
        return new PowerSeries.Term(StrictMath.log(atTwo / atOne) / StrictMath.log(2), atOne);
    }
}
