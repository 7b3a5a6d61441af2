package org.termwise.solver.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** Measures the order and the accuracy of each integrator. */
class ConvergenceTest {
    @ParameterizedTest
    @CsvSource({"EULER, 1", "RK4, 4"})
    void halvingAFixedStepShowsTheOrder(Method method, int order) {
        for (Solvable solvable : Solvable.values()) {
            DoubleUnaryOperator error = step -> solvable.error(
                    new SolverSpec(method, Options.DEFAULTS.withStep(step)).solve(solvable.problem, solvable.end));
            assertThat(log2(error.applyAsDouble(0.02) / error.applyAsDouble(0.01)))
                    .as(solvable.name())
                    .isCloseTo(order, within(0.25));
        }
    }

    /** Taylor's order is 1 − ln(tolerance)/2, rounded up. High orders need long steps to stay above rounding. */
    @ParameterizedTest
    @CsvSource({
        "RKF45, 1e-6, FORCED, 256, 4",
        "RKF45, 1e-6, ROTATION, 64, 4",
        "DOPRI5, 1e-6, FORCED, 64, 5",
        "DOPRI5, 1e-6, ROTATION, 32, 5",
        "DOP853, 1e-6, LOGISTIC, 8, 8",
        "DOP853, 1e-6, ROTATION, 8, 8",
        "TAYLOR, 1e-4, FORCED, 32, 6",
        "TAYLOR, 1e-7, ROTATION, 8, 10",
        "RADAU5, 1e-14, FORCED, 32, 5",
        "RADAU5, 1e-14, LOGISTIC, 16, 5",
        "RADAU13, 1e-14, ROTATION, 1, 13"
    })
    void equalStepsOfAnAdaptiveMethodShowItsOrder(
            Scheme scheme, double tolerance, Solvable solvable, int steps, int order) {
        Stepper stepper = scheme.stepper(Rates.of(solvable.problem), Tolerance.mixed(tolerance));
        assertThat(log2(errorAfter(steps, stepper, solvable) / errorAfter(2 * steps, stepper, solvable)))
                .isCloseTo(order, within(0.45));
    }

    private static double errorAfter(int steps, Stepper stepper, Solvable solvable) {
        double h = (solvable.end - solvable.problem.start()) / steps;
        Node node = Node.first(solvable.problem.start(), solvable.problem.initial(), h, Mode.NO_SWITCHES);
        double largest = 0;
        for (int k = 0; k < steps; k++) {
            node = node.after(new Step(node.t() + h, stepper.increment(node, node.t() + h), h));
            largest = Math.max(largest, solvable.error(node.t(), node.y()));
        }
        return largest;
    }

    @ParameterizedTest
    @EnumSource(names = {"RKF45", "DOPRI5", "DOP853", "TAYLOR", "RADAU"})
    void theErrorFollowsTheTolerance(Method method) {
        // Fehlberg advances with the lower order, so the errors of its many steps add up to more.
        double factor = method == Method.RKF45 ? 500 : 30;
        for (Solvable solvable : Solvable.values()) {
            for (double tolerance : new double[] {1e-4, 1e-8, 1e-12}) {
                SolverSpec spec = new SolverSpec(method, Options.DEFAULTS.withTolerance(tolerance));
                assertThat(solvable.error(spec.solve(solvable.problem, solvable.end)))
                        .as("%s at %s", solvable, tolerance)
                        .isLessThan(factor * tolerance);
            }
        }
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
