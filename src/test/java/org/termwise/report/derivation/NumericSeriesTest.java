package org.termwise.report.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.Tex;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

class NumericSeriesTest {
    private static final Problems LOGISTIC =
            Problems.of("y: y*(1 - y) + 0.1").parameters("q: 0.8").initial(0.3);

    @ParameterizedTest
    @ValueSource(strings = {"1", "0.65", "q", "q/2"})
    void termsAsWrittenAddUpToTheSeriesAndToItsTransform(String order) {
        Problem problem = LOGISTIC.caputo(order).build();
        Notation notation = new Derivations(problem).notation();
        NumericSeries writer = NumericSeries.of(problem, notation);
        PowerSeries series = new SolverSpec(Method.LADM, Options.DEFAULTS)
                .solve(problem, 1)
                .series()
                .get(0);
        Interpreter interpreter = new Interpreter(problem, notation, List.of(List.of(series)), false);
        interpreter.bind(Letter.FREQUENCY, 4);
        Expr s = notation.letter(Letter.FREQUENCY);
        ToDoubleFunction<Function<PowerSeries.Term, Expr>> sum = writing -> series.terms().stream()
                .mapToDouble(term -> interpreter.value(writing.apply(term), 0.9))
                .sum();

        assertThat(writer.order().isPresent()).isEqualTo(order.contains("q"));
        assertThat(sum.applyAsDouble(writer::inTime)).isCloseTo(series.at(0.9), within(1e-8));
        assertThat(sum.applyAsDouble(writer::asPower)).isCloseTo(series.at(0.9), within(1e-8));
        assertThat(sum.applyAsDouble(term -> writer.inFrequency(term, s)))
                .isCloseTo(interpreter.value(notation.laplace(new Expr.Name("y")), 0), within(1e-8));
    }

    @Test
    void aTransformTooLargeForADoubleKeepsItsGammaFunction() {
        Expr transform = new NumericSeries(Algebra.TIME, Optional.empty())
                .inFrequency(new PowerSeries.Term(200, 0.5), new Expr.Name("s"));
        assertThat(Tex.of(Formulas.of(transform))).isEqualTo("\\frac{0.5\\,\\Gamma (201)}{s^{201}}");
    }
}
