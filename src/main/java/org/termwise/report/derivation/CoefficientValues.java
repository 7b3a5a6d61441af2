package org.termwise.report.derivation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.model.Problem;

/** What the named coefficients of the first components come to under one parameter set. */
public final class CoefficientValues {
    private final Problem problem;
    private final Notation notation;
    private final double[] initial;
    private final Map<Expr, Double> values = new HashMap<>();

    public CoefficientValues(Problem problem, Notation notation, Working firstComponents) {
        this.problem = problem;
        this.notation = notation;
        initial = problem.quantities().evaluator().evaluate(problem.start(), problem.initial());
        firstComponents.displays().stream()
                .filter(display -> display.step() == Display.Step.COEFFICIENTS)
                .flatMap(display -> display.lines().stream())
                .forEach(line -> values.put(line.left(), Exprs.evaluate(line.right(), this::value, problem.start())));
    }

    /** The value of the coefficient that a line defines; empty for any other line. */
    public Optional<Double> of(Line line) {
        return Optional.ofNullable(values.get(line.left())).filter(Double::isFinite);
    }

    private double value(String name) {
        Expr leaf = new Expr.Name(name);
        if (notation.meaning(leaf).orElse(null) instanceof Symbol.Initial start) {
            return initial[problem.model().quantities().indexOf(start.of())];
        }
        Double earlier = values.get(leaf);
        return earlier == null ? problem.parameter(name) : earlier;
    }
}
