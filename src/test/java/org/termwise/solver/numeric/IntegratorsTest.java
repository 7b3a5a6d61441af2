package org.termwise.solver.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

class IntegratorsTest {
    private static final Problem DECAY = Solvable.DECAY.problem;
    private static final Problem STIFF =
            Problems.of("y: -1e9*(y - cos(t))").initial(0).build();

    private static Solution solve(Method method, double stepAndTolerance, Problem problem, double end) {
        Options options = Options.DEFAULTS.withStep(stepAndTolerance).withTolerance(stepAndTolerance);
        return new SolverSpec(method, options).solve(problem, end);
    }

    @Test
    void aValueBetweenNodesIsOneShorterStepAside() {
        Solution euler = solve(Method.EULER, 0.5, DECAY, 1.2);
        assertThat(euler.at(0.75)).containsExactly(0.5 * 0.75);
        assertThat(euler.at(1)).containsExactly(0.25);
        assertThat(euler.at(1.2)[0]).isCloseTo(0.25 * 0.8, within(1e-16));
        assertThat(euler.at(1.3)[0]).isNaN();
    }

    @Test
    void rk4IsTheClassicalRule() {
        // On a quadrature it is Simpson's rule, where the three-eighths rule would give 11/54.
        Problem quartic = Problems.of("y: t^4").initial(0).build();
        assertThat(solve(Method.RK4, 1, quartic, 1).at(1)[0]).isCloseTo(5 / 24.0, within(1e-16));
    }

    @ParameterizedTest
    @EnumSource(names = {"EULER", "RK4", "RKF45", "DOPRI5", "DOP853", "TAYLOR", "RADAU"})
    void askingForValuesNeverChangesThem(Method method) {
        Solution forwards = solve(method, 1e-3, Solvable.FORCED.problem, 20);
        Solution shuffled = solve(method, 1e-3, Solvable.FORCED.problem, 20);
        double[] times = new Random(1).doubles(200, 0, 20).toArray();
        Map<Double, double[]> values = new TreeMap<>();
        Arrays.stream(times).forEach(t -> values.put(t, shuffled.at(t)));
        values.forEach((t, y) -> assertThat(forwards.at(t)).containsExactly(y));
    }

    @Test
    void aLongRunRecomputesTheNodesThatItForgot() {
        Solution euler = solve(Method.EULER, 1e-5, DECAY, 1);
        assertThat(euler.at(0.77777)[0]).isCloseTo(Math.exp(77_777 * Math.log1p(-1e-5)), within(1e-15));
    }

    @ParameterizedTest
    @EnumSource(names = {"RKF45", "DOPRI5", "DOP853", "TAYLOR", "RADAU"})
    void anAdaptiveMethodMeetsAShortPulse(Method method) {
        Problem pulse =
                Problems.of("y: 1000*step(0.0005 - abs(t - 33))").initial(0).build();
        assertThat(solve(method, 1e-6, pulse, 100).at(100)[0]).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"EULER", "RK4", "RKF45", "DOPRI5", "DOP853", "TAYLOR", "RADAU"})
    void aCaputoModelIsSentToAbm(Method method) {
        Problem fractional = Problems.of("y: -y").caputo("0.5").initial(1).build();
        assertThat(solve(method, 0.1, fractional, 1).failure().orElseThrow()).contains("Use abm");
    }

    @Test
    void radauTakesLongStepsOnAStiffModel() {
        Trajectory radau = (Trajectory) solve(Method.RADAU, 1e-8, STIFF, 10);
        assertThat(radau.at(10)[0]).isCloseTo(Math.cos(10), within(1e-8));
        assertThat(radau.steps()).isLessThan(300);
    }

    @Test
    void anExplicitMethodReachesItsLimitOnAStiffModelAndKeepsItsValues() {
        Solution solution = solve(Method.DOP853, 1e-6, STIFF, 10);
        assertThat(solution.failure().orElseThrow()).contains("limit", "use radau");
        assertThat(solution.at(1e-6)[0]).isCloseTo(1, within(1e-4));
        assertThat(solution.at(10)[0]).isNaN();
    }

    @Test
    void aFixedStepSaysWhyItFails() {
        assertThat(solve(Method.RK4, 0.1, STIFF, 10).failure().orElseThrow()).contains("overflow", "use radau");
        assertThat(solve(Method.EULER, 1e-9, DECAY, 1).failure().orElseThrow()).contains("limit of 2,000,000 steps");
        Problem draining = Problems.of("y: -sqrt(y)").initial(1).build();
        assertThat(solve(Method.EULER, 1.5, draining, 6).failure().orElseThrow())
                .contains("t = 1.5", "no value");
    }

    @Test
    void taylorFailsAtASingularStartButNotAtAWholePowerOfZero() {
        Problem root = Problems.of("y: 1 + sqrt(y)").initial(0).build();
        assertThat(solve(Method.TAYLOR, 1e-9, root, 1).failure().orElseThrow()).contains("no Taylor series", "dop853");
        Problem hill = Problems.of("y: 1 - y^n/(1 + y^n) + abs(y)")
                .parameters("n: 40")
                .initial(0)
                .build();
        assertThat(solve(Method.TAYLOR, 1e-9, hill, 1).failure()).isEmpty();
    }

    @Test
    void aSwitchOnATangentIsMetInEveryPeriod() {
        Problem problem = Problems.of("x: 1", "y: step(tan(x))").initial(0.1, 0).build();
        double end = 8 * Math.PI;
        assertThat(solve(Method.TAYLOR, 1e-12, problem, end).at(end)[1]).isCloseTo(end / 2, within(1e-9));
    }
}
