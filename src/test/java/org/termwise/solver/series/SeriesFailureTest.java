package org.termwise.solver.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.termwise.solver.series.Solve.order;
import static org.termwise.solver.series.Solve.scalar;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Method;

class SeriesFailureTest {
    private static String failure(Method method, Options options, Problem problem) {
        return Solve.by(method, options, problem, 1).failure().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DTM | 1 + sqrt(y) | a root or a fractional power of zero",
                "HPM | 1 + sqrt(y) | a root or a fractional power of zero",
                "DTM | sqrt(t) | a root or a fractional power of zero",
                "VIM | 1/y | divides by zero",
                "DTM | 1/y | divides by zero",
                "ADM | log(t) | logarithm of zero",
                "ADM | log(y - 1) | logarithm of a negative number",
                "TAM | sqrt(y - 1) | root of a negative number",
                "ADM | 1/t | too fast to be integrated",
                "HPM | exp(-1/t) | infinite value",
                "HPM | step(y) - 2 | jump of a step",
                "DTM | 1 - 2*step(y) | holds the solution"
            })
    void aSingularStartIsExplained(Method method, String rate, String reason) {
        Problem problem = Problems.of("x: -x", "y: " + rate).initial(1, 0).build();
        assertThat(failure(method, order(4), problem))
                .contains("t = 0", reason, "dopri5")
                .doesNotContain("of x");
    }

    @Test
    void whatACaputoOrderRulesOutIsExplained() {
        Problem timed = Problems.of("y: t - y").caputo("0.7").initial(1).build();
        Problem mixed =
                Problems.of("x: y", "y: x").caputo("0.7", "1").initial(1, 1).build();
        assertThat(failure(Method.DTM, order(4), timed)).contains("hold t", "adm");
        assertThat(failure(Method.DTM, order(4), mixed)).contains("one Caputo order", "adm");
        assertThat(failure(Method.ADM, order(4).withStep(0.1), timed)).contains("memory", "abm");
        assertThat(failure(Method.ADM, order(4).withPade(2, 2), timed)).contains("whole powers of t^0.7");
        assertThat(failure(Method.ADM, order(4).withPade(2, 2), mixed)).contains("one Caputo order");
    }

    @Test
    void overflowIsAFailure() {
        assertThat(failure(Method.DTM, order(100), scalar("y^2", 1e6))).contains("coefficients", "overflow");
        assertThat(failure(Method.VIM, order(8), scalar("y^2", 1e9))).contains("coefficients", "overflow");
        Solution far = Solve.by(Method.DTM, order(100), scalar("y^2", 1), 1e6);
        assertThat(far.failure().orElseThrow()).contains("diverges");
        assertThat(far.at(0.5)[0]).isCloseTo(2, within(1e-14));
        assertThat(far.at(1e6)[0]).isNaN();
    }

    @Test
    void stagesKeepTheirValuesUpToABlowUp() {
        Solution solution = Solve.by(Method.DTM, order(8).withStep(0.05), scalar("y^2", 1), 2);
        assertThat(solution.failure().orElseThrow()).contains("diverges", "t = 1.");
        assertThat(solution.at(0.5)[0]).isCloseTo(2, within(1e-7));
        assertThat(solution.at(2)[0]).isNaN();
    }

    @Test
    void growingComponentsAreRemarkedOn() {
        assertThat(Solve.by(Method.HPM, order(6), scalar("-y^2", 1), 0.9).remarks())
                .isEmpty();
        assertThat(Solve.by(Method.HPM, order(6), scalar("-y^2", 1), 1.1).remarks())
                .singleElement()
                .asString()
                .contains("not converged at t = 1.1");
        assertThat(Solve.by(Method.DTM, order(2), scalar("t", 1), 10).remarks()).isEmpty();
    }

    @Test
    void aPoleInsideTheSpanIsNamed() {
        Problem problem = Problems.of("y: y^2").initial(2).start(3).build();
        assertThat(Solve.by(Method.DTM, order(4).withPade(2, 2), problem, 3.4).remarks())
                .isEmpty();
        assertThat(Solve.by(Method.DTM, order(4).withPade(2, 2), problem, 4).remarks())
                .singleElement()
                .asString()
                .contains("has a pole", "for y at t = 3.5.");
        Problem late = Problems.of("y: y^2").initial(4000).start(2020).build();
        assertThat(Solve.by(Method.DTM, order(4).withPade(2, 2), late, 2021)
                        .remarks()
                        .get(0))
                .contains("t = 2020.00025.");
    }

    @ParameterizedTest
    @EnumSource(names = {"ADM", "DTM", "VIM"})
    void aSwitchThatTheSeriesIgnoresIsNamed(Method method) {
        Problem pulse = scalar("step(t - 30) - step(t - 30.001)", 0);
        assertThat(Solve.by(method, order(3), pulse, 200).remarks().get(0)).contains("switch", "t = 30,");
        assertThat(Solve.by(method, order(0), pulse, 30).remarks()).isEmpty();
        assertThat(Solve.by(method, order(3), pulse, 30).remarks()).isEmpty();
        assertThat(Solve.by(method, order(3).withStep(7), pulse, 200).remarks().get(0))
                .contains("inside a stage");
        assertThat(Solve.by(method, order(12), scalar("min(y, 2)", 1), 1)
                        .remarks()
                        .get(0))
                .contains("t = 0.693147");
    }

    @Test
    void eachLimitEndsInASentence() {
        assertThat(failure(Method.DTM, order(4).withStep(1e-9), scalar("y", 1))).contains("limit", "stages");
        assertThat(failure(Method.ADM, order(1), scalar("exp(t^0.001)", 1))).contains("limit", "one series");
        assertThat(failure(Method.ADM, order(200).withDegree(1000), scalar("1 + sin(y)", 1)))
                .contains("limit", "operations");
        assertThat(failure(Method.DTM, order(60).withStep(1e-5), scalar("y", 1)))
                .contains("limit", "in all");
    }
}
