package org.termwise.expr.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.ExprPrinter;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.Trees;
import org.termwise.expr.algebra.Algebra;

class ExprParserTest {
    private static final Set<String> VARYING = Set.of("S", "I", "E", "S_h");
    private static final Set<String> DECLARED =
            Set.of("S", "I", "E", "S_h", "a", "b", "beta", "beta_h", "gamma_1", "mu", "ell");

    private static Expr parse(String text) {
        return Trees.parse(text, DECLARED, VARYING);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        2S => 2*S
        beta S(t) I(t)/a => beta*S*I/a
        b(S + I)[a - 1] => b*(S + I)*(a - 1)
        S(1 - S/a) => S*(1 - S/a)
        S(1 + cos(t)) => S*(1 + cos(t))
        a**b**2 => a^(b^2)
        S^2 I => S^2*I
        (γ₁ + µ)I − 2×10⁻³ I² => (gamma_1 + mu)*I - 0.002*I^2
        βₕS_h – ℓI => beta_h*S_h - ell*I
        \\frac{\\beta_{h} S}{a} \\cdot \\left(1 - I\\right) => beta_h*S/a*(1 - I)
        max(t-1,0) => max(t - 1, 0)
        e^(-a t) + Γ(a + 1) + √(π) => e^(-a*t) + Gamma(a + 1) + sqrt(pi)
        2E - 3 => 2*E - 3
        t^3/3! => t^3/6
        010 + .5 + 1E3 => 10 + 0.5 + 1000
        """)
    void readsWhatPeopleType(String typed, String plain) {
        assertThat(ExprPrinter.print(parse(typed))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({
        "-2^2, -4",
        "2^3^2, 512",
        "2^-1, 0.5",
        "8/4/2, 1",
        "8-4-2, 2",
        "8/4*2, 4",
        "2*10^2^0, 20",
        "-3², -9",
        "2--2, 4"
    })
    void bindsAsMathematicsDoes(String text, double value) {
        assertThat(Exprs.evaluate(parse(text), name -> Double.NaN, 0)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        a/b S => 4 => ambiguous division
        1/2(S + I) => 3 => ambiguous division
        a/2×10³ => 2 => ambiguous division
        e^-a t => 5 => ambiguous power
        t^2a => 3 => ambiguous power
        2×10−3 S => 1 => ambiguous power of ten
        1.5 × 106 => 3 => ambiguous power of ten
        0·5 S => 0 => decimal point or a product
        S e−μt => 2 => exp(-k*t)
        1.2 e-3 => 4 => ambiguous e
        (S + I)(t) => 7 => ambiguous (t)
        I²(t - 1) => 0 => delays
        1 000 => 2 => operator is missing
        0,5*S => 1 => decimals with a point
        a \u00AD b => 2 => U+00AD
        S(t - 1) => 0 => delays
        S(0) => 0 => fixed time
        beta(t) => 0 => is a constant
        betaSI => 0 => beta*S*I
        βSI => 1 => beta*S*I
        3t2 => 1 => t^2
        sin t => 0 => brackets
        max(0,5,S) => 0 => two arguments
        (a + b] => 6 => closed by
        a + => 2 => ends after
        1e-400 => 0 => too small
        """)
    void refusesWhatCouldBeMisread(String text, int offset, String message) {
        ExprException mistake = assertThrows(ExprException.class, () -> parse(text));
        assertThat(mistake.problem() + " " + mistake.advice()).contains(message);
        assertThat(mistake.offset()).isEqualTo(offset);
    }

    @Test
    void readsBackWhatItPrints() {
        Random random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            Expr expr = tree(random, 5);
            String printed = ExprPrinter.print(expr);
            assertThat(parse(printed)).as(printed).isEqualTo(expr);
        }
    }

    private static <T> T any(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Expr tree(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 12)) {
            case 0 -> new Expr.Num(random.nextInt(3) * 5);
            case 1 -> new Expr.Num(random.nextDouble() * StrictMath.pow(10, random.nextInt(-30, 30)));
            case 2 -> new Expr.Name(List.of("S", "E", "S_h", "beta", "gamma_1").get(random.nextInt(5)));
            case 3 -> Algebra.TIME;
            case 4 -> new Expr.Neg(tree(random, depth - 1));
            case 5 -> {
                Builtin function = any(random, Builtin.values());
                yield new Expr.Call(
                        function,
                        Stream.generate(() -> tree(random, depth - 1))
                                .limit(function.arity())
                                .toList());
            }
            default ->
                new Expr.Binary(any(random, Operator.values()), tree(random, depth - 1), tree(random, depth - 1));
        };
    }
}
