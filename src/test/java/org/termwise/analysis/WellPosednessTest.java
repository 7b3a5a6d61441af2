package org.termwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.analysis.numeric.Budget;
import org.termwise.expr.ExprPrinter;
import org.termwise.expr.Trees;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.study.Study;

class WellPosednessTest {
    private static final String RATES = "a: 0.3, b: 2, z: 0, p: 0.5";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (1 - a)*y - x                 | PROVED
        (1 - b)*y - x                 | VIOLATED
        y - a*y - (1 - a)*y           | PROVED
        y^2/(x + y) - x*y/(x + y)     | PROVED
        y*(1 + a*cos(t))              | PROVED
        y*(1 + b*cos(6*t))            | VIOLATED
        1 - exp(-a*y)                 | PROVED
        y - (x*y)^p                   | PROVED
        y - min(a*x, b)               | PROVED
        1 - 1e-8*y                    | VIOLATED
        y^2 - 2*y + 1.5               | UNKNOWN
        -x/(a + x)                    | PROVED
        -x/(z + x)                    | UNKNOWN
        -z*y                          | PROVED
        -a                            | VIOLATED
        1/(1 - y)                     | VIOLATED
        """)
    void positivity(String rate, Positivity.Status expected) {
        Study study = Models.of("x: " + rate + "; y: x - y", RATES, "x: 2, y: 3", "");
        Positivity positivity = Analysis.of(study).set(Study.BASE).positivity();
        assertThat(positivity.status()).isEqualTo(expected);
        assertThat(positivity.witness().isPresent()).isEqualTo(expected == Positivity.Status.VIOLATED);
        positivity.witness().ifPresent(witness -> {
            double[] point = {0, witness.point().getOrDefault("y", 0.0)};
            assertThat(study.base().rates().evaluator().evaluate(witness.time().orElse(0), point)[0])
                    .isNegative()
                    .isEqualTo(witness.rate());
        });
    }

    @Test
    void noRandomPointContradictsAProof() {
        String[] parts = {
            "y",
            "w",
            "x*y",
            "y/(1 + w)",
            "(a - y)",
            "(y - w)^2",
            "exp(-y)",
            "sin(w)",
            "max(y - 1, 0)",
            "(b - a)",
            "y^p",
            "cos(t)"
        };
        Random random = new Random(11);
        int proofs = 0;
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder rate = new StringBuilder("a");
            for (int i = 0; i < 3; i++) {
                rate.append(" ")
                        .append("++-**/".charAt(random.nextInt(6)))
                        .append(" ")
                        .append(parts[random.nextInt(parts.length)]);
            }
            Problem problem = Problems.of("x: " + rate, "y: 0", "w: 0")
                    .parameters(RATES.split(", "))
                    .initial(1, 1, 1)
                    .build();
            Positivity found =
                    new PositivityCheck(new Equations(problem.model())).in(problem, 1, new Budget(1_000_000));
            if (found.status() == Positivity.Status.PROVED) {
                proofs++;
                TapeEvaluator rates = problem.rates().evaluator();
                double least = DoubleStream.generate(() -> rates.evaluate(
                                        9 * random.nextDouble(),
                                        new double[] {0, Math.exp(3 * random.nextGaussian()), 9 * random.nextDouble()})[
                                0])
                        .limit(100)
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0);
                assertThat(least).as("%s", rate).isGreaterThan(-1e-9);
            }
        }
        assertThat(proofs).isGreaterThan(15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x*y/(x + y) + exp(x) + sqrt(y) | ''
        z*y*sqrt(x)                    | ''
        y*sqrt(x)                      | sqrt(x) STEEP
        force                          | x^p STEEP
        x^1.5                          | x^1.5 CORNER
        abs(y - 3)                     | abs(y - 3) CORNER
        step(x)                        | step(x) JUMP
        step(t - 5)                    | step(t - 5) ELSEWHERE
        """)
    void namesTheTermThatIsNotSmooth(String rate, String expected) {
        List<Roughness> rough = Models.base("x: " + rate + "; y: -y", RATES, "x: 0, y: 3", "derived: {force: b*x^p}")
                .roughness()
                .value()
                .orElseThrow();
        assertThat(rough.stream()
                        .map(part -> ExprPrinter.print(part.term()) + " " + part.kind())
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void blamesTheInnermostTermWithoutAValue() {
        Problem problem = Problems.of("x: 2*exp(1/x)").initial(0).build();
        assertThat(Smoothness.at(problem, problem.states(), problem.initial()))
                .containsExactly(new Roughness(Trees.parse("1/x", Set.of("x")), Roughness.Kind.UNDEFINED, true));
    }
}
