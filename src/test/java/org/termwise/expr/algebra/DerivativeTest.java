package org.termwise.expr.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Trees;

class DerivativeTest {
    private static Expr parse(String text) {
        return Trees.parse(text, Set.of("x", "a"));
    }

    private static double at(Expr expr, double x) {
        return Exprs.evaluate(expr, name -> name.equals("x") ? x : 1.3, 0.4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*x^3 - x/(1 + a*x) + t*x",
                "x^a + a^x + x^x + e^(2*x) + x^-2",
                "exp(-a*x)*log(x) + log10(3*x) + sqrt(1 + x^2)",
                "sin(2*x)*cos(x^2) + tan(x)",
                "sinh(x)/cosh(2*x) + tanh(a*x) + atan(x^2)",
                "abs(x - 1) + 2*min(x^2, 1) + 3*max(x^3, a) + x*step(x - 1) + Gamma(a)*x"
            })
    void agreesWithADifferenceQuotient(String text) {
        Expr expr = parse(text);
        for (double x : new double[] {0.6, 1.2}) {
            double quotient = (at(expr, x + 1e-6) - at(expr, x - 1e-6)) / 2e-6;
            assertThat(at(Derivative.of(expr, "x").orElseThrow(), x)).isCloseTo(quotient, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"a*x + a, a", "x^2, 2*x", "x^0.3, 0.3*x^-0.7", "a*t, 0", "exp(a*x), a*exp(a*x)"})
    void isTidy(String text, String slope) {
        assertThat(Derivative.of(parse(text), "x")).contains(parse(slope));
    }

    @Test
    void hasNoSpellingForTheGammaFunction() {
        assertThat(Derivative.of(parse("Gamma(x)"), "x")).isEmpty();
    }
}
