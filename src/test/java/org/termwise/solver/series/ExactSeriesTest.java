package org.termwise.solver.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.termwise.solver.series.Solve.assertTerms;
import static org.termwise.solver.series.Solve.order;
import static org.termwise.solver.series.Solve.scalar;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.expr.GammaFunction;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Method;

class ExactSeriesTest {
    private static final Problem RICCATI = scalar("1 + y^2", 0);

    static List<Method> methods() {
        return Solve.METHODS;
    }

    private static PowerSeries sum(Method method, Options options, Problem problem) {
        return Solve.by(method, options, problem, problem.start() + 1).series().get(0);
    }

    @Test
    void eachMethodTakesItsOwnStepsTowardTheTangent() {
        assertTerms(sum(Method.ADM, order(2), RICCATI), 1, 1, 3, 1.0 / 3, 5, 2.0 / 15);
        assertTerms(sum(Method.ADM, order(2).withLateForcing(true), RICCATI), 1, 1);
        assertTerms(sum(Method.HPM, order(3), RICCATI), 1, 1, 3, 1.0 / 3);
        assertTerms(sum(Method.DTM, order(5), RICCATI), 1, 1, 3, 1.0 / 3, 5, 2.0 / 15);
        assertTerms(sum(Method.VIM, order(2), RICCATI), 1, 1, 3, 1.0 / 3);
        assertTerms(sum(Method.TAM, order(2), RICCATI), 1, 1, 3, 1.0 / 3, 5, 2.0 / 15, 7, 1.0 / 63);
    }

    @Test
    void theWorkingHoldsComponentsOrIterates() {
        SeriesSolution adm = (SeriesSolution) Solve.by(Method.ADM, order(2), RICCATI, 1);
        assertTerms(adm.step(1).get(0), 3, 1.0 / 3);
        assertTerms(adm.partialSum(1).get(0), 1, 1, 3, 1.0 / 3);
        SeriesSolution tam = (SeriesSolution) Solve.by(Method.TAM, order(2), RICCATI, 1);
        assertTerms(tam.step(1).get(0), 1, 1, 3, 1.0 / 3);
        assertThat(tam.correction(1, 3)[0]).isCloseTo(9, within(1e-14));
    }

    @Test
    void powersAboveTheDegreeAreDroppedAndThatIsSaid() {
        SeriesSolution cut = (SeriesSolution) Solve.by(Method.TAM, order(2).withDegree(6), RICCATI, 1);
        assertTerms(cut.series().get(0), 1, 1, 3, 1.0 / 3, 5, 2.0 / 15);
        assertThat(cut.remarks()).singleElement().asString().contains("above 6 were dropped");
        assertThat(Solve.by(Method.TAM, order(2).withDegree(7), RICCATI, 1).remarks())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void fractionalRelaxationGivesTheMittagLefflerSeries(Method method) {
        Problem problem =
                Problems.of("y: -2*y").caputo("0.5").initial(1).start(3).build();
        double root = Math.sqrt(Math.PI);
        assertTerms(sum(method, order(3), problem), 0, 1, 0.5, -4 / root, 1, 4, 1.5, -32 / (3 * root));
    }

    @Test
    void eachStateIsIntegratedWithItsOwnOrder() {
        Problem problem =
                Problems.of("x: y", "y: t").caputo("0.5", "0.25").initial(0, 0).build();
        assertTerms(sum(Method.LADM, order(1), problem), 1.75, 1 / GammaFunction.at(2.75));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void convergesToExactSolutionsOfNonPolynomialEquations(Method method) {
        assertConverges(method, scalar("exp(-y)", 0), t -> Math.log(1 + t));
        assertConverges(method, scalar("sqrt(y)", 1), t -> (1 + t / 2) * (1 + t / 2));
        assertConverges(method, scalar("-y*log(y)", 2), t -> Math.pow(2, Math.exp(-t)));
        assertConverges(method, scalar("y*cos(t)", 1), t -> Math.exp(Math.sin(t)));
        assertConverges(method, Problems.of("y: t/y").initial(2).start(-1).build(), t -> Math.sqrt(t * t + 3));
        assertConverges(method, scalar("Gamma(y + 1)/Gamma(y)", 0.5), t -> Math.exp(t) / 2);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aSeriesThatStartsOnASwitchFollowsTheSideThatTheSolutionTakes(Method method) {
        assertConverges(method, scalar("abs(y) - 1", 0), t -> Math.exp(-t) - 1);
        assertConverges(method, scalar("1 + y*step(-t)", 1), t -> 1 + t);
        assertConverges(method, scalar("max(0, -t) + min(t, 2*t)", 0), t -> t * t / 2);
    }

    private static void assertConverges(Method method, Problem problem, DoubleUnaryOperator exact) {
        double t = problem.start() + 0.1;
        Solution solution = Solve.by(method, order(14).withDegree(16), problem, t);
        assertThat(solution.at(t)[0]).isCloseTo(exact.applyAsDouble(t), within(1e-12));
        assertThat(solution.remarks()).noneMatch(remark -> remark.contains("switch"));
    }

    @Test
    void realPowersOfTimeAreIntegratedExactly() {
        assertTerms(sum(Method.ADM, order(1), scalar("t^0.5 + y", 0)), 1.5, 2.0 / 3, 2.5, 4.0 / 15);
        assertTerms(sum(Method.VIM, order(2), scalar("y/sqrt(t)", 1)), 0, 1, 0.5, 2, 1, 2);
        assertTerms(sum(Method.ADM, order(2), scalar("1 + sqrt(y)", 0)), 1, 1, 1.5, 2.0 / 3, 2, 1.0 / 6);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRemovableSingularityCostsNoTerm(Method method) {
        PowerSeries series = sum(method, order(5).withDegree(5), scalar("(1 - cos(t))/t^2", 0));
        assertTerms(series, 1, 0.5, 3, -1.0 / 72, 5, 1.0 / 3600);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aStateThatStaysAtZeroMayStandUnderARoot(Method method) {
        assertTerms(sum(method, order(4), scalar("sqrt(y) - y^1.5", 0)));
    }

    /** With no forcing, one series errs by τ^(n+1), so stages of length h err by hⁿ in all. */
    @ParameterizedTest
    @MethodSource("methods")
    void theMeasuredOrderIsTheStatedOne(Method method) {
        Problem logistic = scalar("y*(1 - y)", 0.1);
        for (int n = 1; n <= 4; n++) {
            Options options = order(n);
            DoubleUnaryOperator local = t -> logisticError(Solve.by(method, options, logistic, t), t);
            DoubleUnaryOperator global = h -> logisticError(Solve.by(method, options.withStep(h), logistic, 1), 1);
            assertThat(log2(local.applyAsDouble(0.04) / local.applyAsDouble(0.02)))
                    .isCloseTo(n + 1, within(0.15));
            assertThat(log2(global.applyAsDouble(0.02) / global.applyAsDouble(0.01)))
                    .isCloseTo(n, within(0.15));
        }
    }

    private static double logisticError(Solution solution, double t) {
        return solution.at(t)[0] - 1 / (1 + 9 * Math.exp(-t));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRestartOnASwitchMeetsItExactly(Method method) {
        // In doubles 3 × 0.7 is below 2.1.
        Solution solution = Solve.by(method, order(2).withStep(0.7), scalar("step(2.1 - t) + 2*step(t - 2.1)", 0), 3);
        assertThat(solution.at(3)[0]).isCloseTo(3.9, within(1e-14));
        assertThat(solution.at(1)[0]).isCloseTo(1, within(1e-14));
        assertThat(solution.remarks()).isEmpty();
        assertThat(solution.series()).isEmpty();
    }

    @Test
    void padeReachesPastTheRadiusOfConvergence() {
        Problem problem = scalar("1 - y^2", 0);
        assertThat(Solve.by(Method.DTM, order(16).withPade(8, 8), problem, 3).at(3)[0])
                .isCloseTo(Math.tanh(3), within(1e-5));
        assertThat(Solve.by(Method.DTM, order(8).withPade(4, 4).withStep(0.5), problem, 3)
                        .at(2.8)[0])
                .isCloseTo(Math.tanh(2.8), within(1e-7));
    }
}
