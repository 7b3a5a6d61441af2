package org.termwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.termwise.study.read.StudyReader;

class StudyReportTest {
    private static final String DECAY = """
        title: Decay
        model: {equations: {y: -k*y}}
        parameters: {k: 1}
        initial: {y: 2}
        solvers: {Line: {method: dtm, order: 1}}
        """;

    private static StudyReport report(String text) {
        return StudyReport.of(StudyReader.read("study", text));
    }

    @Test
    void aSolverIsValidUntilItsErrorFirstPassesTheAccuracy() {
        // The error is 2(exp(-t) - 1 + t): 0.9% of the largest value at t = 0.14, and 1.07% at 0.15.
        SolverReport line = report(DECAY + "time: {end: 0.2, step: 0.01}\naccuracy: 0.01")
                .base()
                .solvers()
                .get(0);
        assertThat(line.validUntil()).hasValue(0.14);
        assertThat(line.largestError()).isCloseTo(Math.exp(-0.2) - 0.8, within(1e-14));
        assertThat(report(DECAY + "time: {points: [1, 2]}")
                        .base()
                        .solvers()
                        .get(0)
                        .validUntil())
                .isEmpty();
    }

    @Test
    void aSweepSolvesEveryValueAndEveryLineOfItsMap() {
        SweepReport sweep = report(DECAY + "time: {end: 1}\nsweeps: {Rate: {vary: k, values: [3, 1], at: 2}}")
                .sweeps()
                .get(0);
        assertThat(sweep.reference()[0])
                .containsExactly(new double[] {2 * Math.exp(-6), 2 * Math.exp(-2)}, within(1e-12));
        assertThat(sweep.solvers().get(0).values()[0]).containsExactly(-10, -2);
        SweepMap map = sweep.map().orElseThrow();
        assertThat(map.inputs()).hasSize(9);
        for (int i = 0; i < 9; i++) {
            assertThat(map.of(0)[i][40]).isCloseTo(2 * Math.exp(-map.inputs()[i] * map.times()[40]), within(1e-12));
        }
    }

    @Test
    void aSweepGivesUpOnASolverThatKeepsUsingUpItsWork() {
        StudyReport report = report("""
            title: Ever stiffer
            model: {equations: {y: k*(cos(t) - y)}}
            parameters: {k: 1}
            initial: {y: 0}
            time: {end: 1}
            solvers: {Explicit: {method: dopri5}}
            sweeps: {Rate: {vary: k, values: [2, 1e12, 2e12, 3e12, 3]}}
            """);
        SweepReport sweep = report.sweeps().get(0);
        assertThat(Arrays.stream(sweep.solvers().get(0).values()[0]).mapToObj(Double::isFinite))
                .containsExactly(true, false, false, false, false);
        assertThat(sweep.reference()[0][3]).isCloseTo(Math.cos(1), within(1e-8));
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .contains("Explicit reached a work limit", "the 2 after");
    }

    @Test
    void curvesFollowAFastOscillation() {
        Samples curve = report("{title: Wave, model: {equations: {y: cos(t)}}, initial: {y: 0}, time: {end: 200}}")
                .base()
                .curves();
        for (int i = 1; i < curve.times().length; i++) {
            double middle = (curve.times()[i - 1] + curve.times()[i]) / 2;
            assertThat((curve.of(0)[i - 1] + curve.of(0)[i]) / 2).isCloseTo(Math.sin(middle), within(0.01));
        }
    }

    @Test
    void aValueThatDoesNotExistIsNullInStrictJson() {
        String json = ResultsJson.of(
                report("{title: 'A \"pole\"', model: {equations: {y: y^2}}, initial: {y: 1}, time: {points: [0, 2]}}"));
        assertThat(json)
                .contains("\"title\": \"A \\\"pole\\\"\"", "\"y\": [1.0, null]")
                .doesNotContain("NaN", "Infinity");
    }
}
