package org.termwise.report.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.termwise.report.SetReport;
import org.termwise.report.StudyReport;
import org.termwise.study.read.StudyReader;

class ConvergenceTest {
    private static final String GEOMETRIC = "{equations: {y: -y^2}}";

    private static StudyReport report(String model, double end, String solver) {
        String text = "title: Test\nmodel: " + model + "\ninitial: {y: 1}\ntime: {end: " + end + "}\nsolvers: {A: {"
                + solver + "}}\n";
        return StudyReport.of(StudyReader.read("test.yaml", text));
    }

    private static Optional<Convergence> convergence(String model, double end, String solver) {
        SetReport set = report(model, end, solver).base();
        return Convergence.of(set, set.solvers().get(0), 1e-4);
    }

    /** The solution is 1/(1 + t), and the sum of order k errs by t^(k+1)/(1 + t). */
    @Test
    void aGeometricSeriesHasItsKnownErrorsRatiosAndResidual() {
        Convergence found =
                convergence(GEOMETRIC, 0.25, "method: hpm, order: 3").orElseThrow();
        assertThat(found.trust()).isEqualTo(new TrustedSpan(TrustedSpan.Limit.ERROR, 0.102, 0));
        for (int k = 1; k <= 3; k++) {
            assertThat(found.ratio(k)).isCloseTo(0.25, within(1e-14));
            for (Convergence.Errors errors : found.errors()) {
                double t = errors.until();
                assertThat(errors.shares()[k]).isCloseTo(Math.pow(t, k + 1) / (1 + t), within(1e-12));
            }
        }
        double t = 0.25;
        double residual = -1 + 2 * t - 3 * t * t + Math.pow(1 - t + t * t - t * t * t, 2);
        double[] residuals = found.residuals().of(0);
        assertThat(residuals[residuals.length - 1]).isCloseTo(Math.abs(residual), within(1e-14));
    }

    /** For D^½ y = −y, iterate 2 differs from iterate 1 by t, which is then its residual. */
    @Test
    void iteratesAreMeasuredByTheirDifferences() {
        Convergence found = convergence("{caputo: 0.5, equations: {y: -y}}", 0.001, "method: vim, order: 2")
                .orElseThrow();
        assertThat(found.norms()).containsExactly(new double[] {1, Math.sqrt(0.004 / Math.PI), 0.001}, within(1e-14));
        assertThat(found.residuals().of(0))
                .containsExactly(found.approximations().times(), within(1e-14));
    }

    @Test
    void aMultistageMethodIsRunAgainAtLowerOrders() {
        Convergence found =
                convergence(GEOMETRIC, 5, "method: dtm, order: 8, step: 0.1").orElseThrow();
        assertThat(found.approximations().orders()).containsExactly(3, 4, 5, 6, 7, 8);
        double[] shares = found.errors().get(2).shares();
        for (int i = 1; i < shares.length; i++) {
            assertThat(shares[i] / shares[i - 1]).isBetween(0.05, 0.2);
        }
        assertThat(found.residuals().times()).hasSize(50).startsWith(0.1, 0.2, 0.3);
        assertThat(found.ratio(8)).isCloseTo(0.1, within(1e-14));
    }

    @Test
    void iteratesThatHaveSettledShowNoLargeRatio() {
        Convergence found =
                convergence(GEOMETRIC, 0.4, "method: vim, order: 30").orElseThrow();
        assertThat(IntStream.rangeClosed(1, 30).filter(k -> found.ratio(k) >= 1))
                .isEmpty();
        assertThat(found.norms()).endsWith(0, 0);
    }

    @Test
    void onlyASeriesHasAConvergence() {
        assertThat(convergence(GEOMETRIC, 1, "method: rk4, step: 0.1")).isEmpty();
        assertThat(convergence("{equations: {y: 1 + sqrt(y - 1)}}", 1, "method: dtm, order: 4"))
                .isEmpty();
    }
}
