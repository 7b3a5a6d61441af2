package org.termwise.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Trees;
import org.termwise.expr.algebra.Derivative;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeJacobian;
import org.termwise.model.Problems;

class TaylorJetTest {
    private static final int ORDER = 5;

    /** Each coefficient is a symbolic derivative divided by a factorial, and the first is also the Jacobian. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "y*y - 3*y",
                "(1 + y)/(2 + y*y)",
                "y/7",
                "(y + y*y)^1.5",
                "exp(y*y)",
                "log(1 + y*y)",
                "sin(y*y)",
                "cos(y*y)",
                "tan(y*y)",
                "sinh(y*y)",
                "cosh(y*y)",
                "tanh(y*y)",
                "atan(y*y)",
                "y^y"
            })
    void coefficientsAreScaledDerivatives(String formula) {
        Expr expr = Trees.parse(formula, Set.of("y"));
        Tape tape = Tape.of(List.of(expr), List.of("y"), Map.of(), Map.of());
        TaylorJet jet = new TaylorJet(tape, ORDER);
        jet.slot(0)[0] = 0.7;
        jet.slot(0)[1] = 1;
        double factorial = 1;
        for (int k = 0; k <= ORDER; k++) {
            jet.compute(k);
            double expected = Exprs.evaluate(expr, name -> 0.7, 0) / factorial;
            assertThat(jet.output(0)[k]).isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
            expr = k < ORDER ? Derivative.of(expr, "y").orElseThrow() : expr;
            factorial *= k + 1;
        }
        assertThat(new TapeJacobian(tape).at(0, new double[] {0.7})[0][0]).isCloseTo(jet.output(0)[1], within(1e-14));
    }

    @Test
    void anInfiniteSlopeStaysInItsOwnColumnOfTheJacobian() {
        Tape tape = Problems.of("x: sqrt(x) + 2*y", "y: max(x, 3*y)")
                .initial(0, 1)
                .build()
                .rates();
        assertThat(new TapeJacobian(tape).at(0, new double[] {0, 1})).isDeepEqualTo(new double[][] {
            {Double.POSITIVE_INFINITY, 2}, {0, 3}
        });
    }
}
