package org.termwise.solver.caputo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.GammaFunction;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.SolverFailure;

class AdamsBashforthMoultonTest {
    private static Solution solve(Problem problem, double step, double end) {
        return new AdamsBashforthMoulton(Options.DEFAULTS.withStep(step)).solve(problem, end);
    }

    /** The method as Diethelm, Ford and Freed print it, with a sum over the whole past at each step. */
    private static double[][] byDefinition(Problem problem, double h, int steps) {
        double[][] y = new double[steps + 1][];
        double[][] f = new double[steps + 1][];
        y[0] = problem.initial();
        for (int n = 0; n < steps; n++) {
            f[n] = problem.rates().evaluator().evaluate(problem.start() + n * h, y[n]);
            double[] predicted = problem.initial();
            y[n + 1] = problem.initial();
            for (int i = 0; i < predicted.length; i++) {
                double a = problem.orders()[i];
                for (int j = 0; j <= n; j++) {
                    double weight = Math.pow(n + 1 - j, a) - Math.pow(n - j, a);
                    predicted[i] += Math.pow(h, a) / GammaFunction.at(a + 1) * weight * f[j][i];
                }
            }
            f[n + 1] = problem.rates().evaluator().evaluate(problem.start() + (n + 1) * h, predicted);
            for (int i = 0; i < predicted.length; i++) {
                double a = problem.orders()[i];
                for (int j = 0; j <= n + 1; j++) {
                    y[n + 1][i] += Math.pow(h, a) / GammaFunction.at(a + 2) * correctorWeight(a, n, j) * f[j][i];
                }
            }
        }
        return y;
    }

    private static double correctorWeight(double a, int n, int j) {
        if (j == 0) {
            return Math.pow(n, a + 1) - (n - a) * Math.pow(n + 1, a);
        }
        return j > n ? 1 : Math.pow(n - j + 2, a + 1) + Math.pow(n - j, a + 1) - 2 * Math.pow(n - j + 1, a + 1);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.65", "0.05, 1", "1, 1", "0.5, 0.999"})
    void equalsThePrintedFormulas(String first, String second) {
        Problem problem = Problems.of("x: sin(t) + x*(0.1 - 0.4*y)", "y: y*(0.2*x - 0.6)")
                .caputo(first, second)
                .initial(1, 0.5)
                .start(2)
                .build();
        double[][] expected = byDefinition(problem, 0.05, 100);
        Solution solution = solve(problem, 0.05, 7);
        for (int n = 0; n <= 100; n++) {
            assertThat(solution.at(2 + n * 0.05)).containsExactly(expected[n], within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.8, 1})
    void hasOrderOnePlusAlpha(double alpha) {
        Problem problem = Problems.of("y: 6*t^(3 - a)/Gamma(4 - a) + t^3 - y")
                .parameters("a: " + alpha)
                .caputo("a")
                .initial(0)
                .build();
        double coarse = solve(problem, 1.0 / 2048, 1).at(1)[0] - 1;
        double fine = solve(problem, 1.0 / 4096, 1).at(1)[0] - 1;
        assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(1 + alpha, within(0.06));
    }

    @Test
    void interpolatesLinearlyAndKeepsItsStepsWhateverTheEnd() {
        Problem problem = Problems.of("y: -y").caputo("0.7").initial(1).build();
        Solution longer = solve(problem, 0.25, 50);
        double expected = 0.6 * longer.at(0.5)[0] + 0.4 * longer.at(0.75)[0];
        assertThat(solve(problem, 0.25, 0.6).at(0.6)[0]).isCloseTo(expected, within(1e-14));
    }

    @Test
    void keepsTheValuesBeforeAnOverflow() {
        Solution solution = solve(Problems.of("y: y^2").caputo("0.9").initial(1).build(), 0.01, 2);
        assertThat(solution.failure().orElseThrow()).contains("overflow");
        assertThat(solution.at(0.5)[0]).isFinite();
        assertThat(solution.at(2)[0]).isNaN();
    }

    @Test
    void saysThatItNeedsAFiniteStart() {
        Solution solution =
                solve(Problems.of("y: 1/t^0.3").caputo("0.5").initial(0).build(), 0.01, 1);
        assertThat(solution.failure().orElseThrow()).contains("finite at the start");
    }

    @Test
    void refusesTooManySteps() {
        Problem problem = Problems.of("y: -y").caputo("0.5").initial(1).build();
        assertThatThrownBy(() -> solve(problem, 1e-9, 1))
                .isInstanceOf(SolverFailure.class)
                .hasMessageContaining("limit");
    }
}
