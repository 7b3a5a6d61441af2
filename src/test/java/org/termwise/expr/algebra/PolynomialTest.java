package org.termwise.expr.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Trees;

class PolynomialTest {
    private static Expr parse(String text) {
        return Trees.parse(text, Set.of("x", "y", "a"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1*x + 0.2*x - 0.3*x | 0",
                "(x + y)^2 | x^2 + 2*x*y + y^2",
                "(x - y)*(x + y) | x^2 - y^2",
                "y*x + x*y | 2*y*x",
                "x/3 + x/6 | x/2",
                "0.35*x | 0.35*x",
                "a*x/(2*a*y^2) | x/(2*y^2)",
                "x/(x + y) - x/(y + x) | 0",
                "a*(x + y)/(1 + x) | a*x/(1 + x) + a*y/(1 + x)",
                "1/(1/(1 + x) + 0) | 1 + x",
                "x^-2*x^3 | x",
                "exp(x)*exp(x)*x^0.5 | exp(x)^2*x^0.5",
                "a*exp(x - x) + sqrt(0) + 0^1.5 + max(0, 2) | a + 2",
                "1e-300*x | 1e-300*x"
            })
    void multipliesOutAndCollects(String text, String tidy) {
        assertThat(Polynomial.of(parse(text)).toExpr()).isEqualTo(parse(tidy));
    }

    @Test
    void keepsChosenSumsWhole() {
        Polynomial kept = Polynomial.of(parse("(a + 1)*(x + y)"), sum -> !Exprs.mentions(sum, Set.of("x", "y")));
        assertThat(kept.toExpr()).isEqualTo(parse("(a + 1)*x + (a + 1)*y"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x + y + a + 1)^40", "(1e300^1000)^1000", "((x^1000)^1000)^1000"})
    void givesUpRatherThanExploding(String text) {
        assertThat(Polynomial.tryOf(parse(text))).isEmpty();
    }

    @Test
    void keepsTheValueOfRandomExpressions() {
        Random random = new Random(7);
        ToDoubleFunction<String> values = name -> name.equals("x") ? 0.731 : 1.377;
        int compared = 0;
        for (int i = 0; i < 400; i++) {
            Expr expr = parse(randomText(random, 4));
            double value = Exprs.evaluate(expr, values, 0.413);
            if (Math.abs(value) < 1e6) {
                assertThat(Exprs.evaluate(Polynomial.of(expr).toExpr(), values, 0.413))
                        .isCloseTo(value, within(1e-7 * (1 + Math.abs(value))));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(300);
    }

    private static String randomText(Random random, int depth) {
        if (depth == 0) {
            return List.of("x", "y", "t", "0.3", "2").get(random.nextInt(5));
        }
        String left = randomText(random, depth - 1);
        return switch (random.nextInt(8)) {
            case 0 -> "sin(" + left + ")";
            case 1 -> "(" + left + ")^" + (random.nextInt(5) - 2);
            default -> "(" + left + ")" + "+-*/".charAt(random.nextInt(4)) + "(" + randomText(random, depth - 1) + ")";
        };
    }
}
