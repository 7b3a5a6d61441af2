package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Monomial;

/** Lists the polynomials of each named term, index by index, for as long as they can be read. */
final class PolynomialLists {
    /** Past this, a quotient's polynomials may be written in the earlier ones: A₇ of SI/N has 120 terms otherwise. */
    private static final int LAST_ALWAYS_MULTIPLIED_OUT = 3;

    private final SplitModel model;
    private final AdomianPolynomials polynomials;

    PolynomialLists(SplitModel model, AdomianPolynomials polynomials) {
        this.model = model;
        this.polynomials = polynomials;
    }

    /** One display for each family, up to an index. */
    Working upTo(Map<Monomial, String> families, int last) {
        int count = Math.min(last, Readability.LAST_POLYNOMIAL) + 1;
        Map<Monomial, List<Line>> lists = new LinkedHashMap<>();
        families.keySet().forEach(term -> lists.put(term, new ArrayList<>()));
        int nodes = 0;
        for (int n = 0; n < count && nodes <= Readability.MOST_NODES_IN_ALL_POLYNOMIALS; n++) {
            for (Map.Entry<Monomial, List<Line>> list : lists.entrySet()) {
                String letter = Objects.requireNonNull(families.get(list.getKey()));
                Optional<Expr> next =
                        list.getValue().size() == n ? shortest(list.getKey(), letter, n) : Optional.empty();
                if (next.isPresent()) {
                    list.getValue().add(new Line(model.indexed(letter, n), next.get()));
                    nodes += Exprs.size(next.get());
                }
            }
        }
        Display.Step step = model.timeIsVariable() ? Display.Step.TERM_TRANSFORMS : Display.Step.POLYNOMIALS;
        List<Display> displays = new ArrayList<>();
        lists.forEach((term, lines) -> displays.add(new Display(step, 0, lines, Optional.of(term.toExpr()))));
        boolean cut = displays.stream().anyMatch(display -> display.lines().size() < count);
        List<String> omissions = new ArrayList<>();
        if (cut) {
            omissions.add("A list ends early where what follows is too long to read, or has no closed form.");
        }
        if (families.keySet().stream().anyMatch(term -> Exprs.any(term.toExpr(), PolynomialLists::switches))) {
            omissions.add(
                    "Formulas with step, abs, min or max hold on either side of the switch. For a start exactly on "
                            + "it, the computed series takes the side that the solution moves to.");
        }
        return new Working(displays, omissions);
    }

    private static boolean switches(Expr expr) {
        return expr instanceof Expr.Call call && call.function().switches();
    }

    private Optional<Expr> shortest(Monomial term, String letter, int n) {
        Optional<Expr> multipliedOut = polynomials.of(term, n);
        if (n == 0 || (n <= LAST_ALWAYS_MULTIPLIED_OUT && multipliedOut.isPresent())) {
            return multipliedOut;
        }
        return Stream.concat(multipliedOut.stream(), byEarlier(term, letter, n).stream())
                .min(Comparator.comparingInt(Exprs::size));
    }

    /** A = U/V means U = VA, and so Aₙ = (Uₙ − V₁Aₙ₋₁ − … − VₙA₀)/V₀. */
    private Optional<Expr> byEarlier(Monomial term, String letter, int n) {
        Monomial above = term.only(atom -> term.exponent(atom) > 0);
        Monomial below = term.exponents().entrySet().stream()
                .map(factor -> Monomial.of(factor.getKey(), Math.max(0, -factor.getValue())))
                .reduce(Monomial.ONE, Monomial::multiply);
        if (below.equals(Monomial.ONE)
                || polynomials.of(above, n).isEmpty()
                || polynomials.of(below, n).isEmpty()) {
            return Optional.empty();
        }
        Expr sum = polynomials.of(above, n).orElseThrow();
        for (int j = 1; j <= n; j++) {
            sum = Algebra.subtract(
                    sum, Algebra.multiply(polynomials.of(below, j).orElseThrow(), model.indexed(letter, n - j)));
        }
        Expr reciprocal = Algebra.divide(Algebra.ONE, polynomials.of(below, 0).orElseThrow());
        return Optional.of(Algebra.multiply(reciprocal, sum)).filter(Readability::allowsPolynomial);
    }
}
