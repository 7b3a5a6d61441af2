package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termwise.audit.Papers.SIR;
import static org.termwise.audit.Papers.TIMES;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.termwise.study.Runs;

class VerdictsTest {
    private static final String DECAY = """
        title: Decay
        model: {equations: {y: -k*y}, derived: {square: y^2}}
        parameters: {k: 1}
        initial: {y: 1}
        time: {end: 1}
        solvers:
          DTM: {method: dtm, order: 3}
          Long: {method: dtm, order: 150}
        """;

    private static Verdict verdict(String study, String column, double t, String printed) {
        return Papers.cell(study, column, t, printed).verdict();
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "HALF_UP"})
    void ourOwnResultsMatchAtAnyDigitThatTheReferenceCanConfirm(RoundingMode mode) {
        Runs runs = Papers.runs(SIR);
        StringBuilder study = new StringBuilder(SIR + "published:\n");
        for (int digit = 0; digit <= 18; digit++) {
            int decimals = digit;
            String keys = "columns: [t, S@DTM, share@ADM, I@RK45, R, share, error(S@ADM), error%(share@Euler)]";
            study.append(Papers.table("T" + digit, keys, TIMES, t -> {
                BiFunction<String, String, Double> ours = (name, solver) -> Papers.value(runs, "base", solver, name, t);
                double share = ours.apply("share", "reference");
                return DoubleStream.of(
                                ours.apply("S", "DTM"),
                                ours.apply("share", "ADM"),
                                ours.apply("I", "RK45"),
                                ours.apply("R", "reference"),
                                share,
                                Math.abs(ours.apply("S", "ADM") - ours.apply("S", "reference")),
                                100 * Math.abs(ours.apply("share", "Euler") - share) / share)
                        .mapToObj(value -> Papers.print(value, decimals, mode))
                        .collect(Collectors.joining(" "));
            }));
        }
        List<CheckedItem> items = Papers.audit(study.toString()).items();
        for (int digit = 0; digit <= 18; digit++) {
            Counts counts = items.get(digit).counts();
            assertThat(counts.matches() + (digit > 7 ? counts.undecided() : 0))
                    .as("%d decimals", digit)
                    .isEqualTo(56);
        }
        assertThat(items.get(18).counts().undecided()).isEqualTo(32);
    }

    @Test
    void aTableFromTheExactSolutionNeverDiffersEvenBeyondTheRows() {
        for (int digit = 2; digit <= 16; digit += 2) {
            int decimals = digit;
            List<Cell> cells =
                    Papers.cells(DECAY, "y, square, error(y@DTM)", new double[] {0, 0.03, 0.77, 1, 4.5, 20}, t -> {
                        double y = Math.exp(-t);
                        double error = Math.abs(1 - t + t * t / 2 - t * t * t / 6 - y);
                        return Papers.round(y, decimals) + " " + Papers.round(y * y, decimals) + " "
                                + Papers.round(error, decimals);
                    });
            assertThat(Counts.of(cells).differs()).isZero();
            assertThat(Counts.of(cells).matches()).isGreaterThanOrEqualTo(decimals <= 10 ? 18 : 2);
        }
    }

    @Test
    void aWrongLastDigitDiffers() {
        assertThat(verdict(DECAY, "y", 1, "0.3679")).isEqualTo(Verdict.MATCHES);
        assertThat(verdict(DECAY, "y", 1, "0.3680")).isEqualTo(Verdict.DIFFERS);
        assertThat(verdict(DECAY, "y", 1, "0.36787950")).isEqualTo(Verdict.CLOSE);
        assertThat(verdict(DECAY, "y", 0, "0.99999")).isEqualTo(Verdict.DIFFERS);
        assertThat(verdict(DECAY, "y@DTM", 0, "0.99999")).isEqualTo(Verdict.DIFFERS);
        assertThat(verdict(DECAY, "error%(y@DTM)", 1, "9.39")).isEqualTo(Verdict.MATCHES);
        assertThat(verdict(DECAY, "error%(y@DTM)", 1, "9.41")).isEqualTo(Verdict.DIFFERS);
    }

    @ParameterizedTest
    @CsvSource({"k, 0.135335, 0.049787", "y(0), 0.735759, 1.103638"})
    void aTableMayRunOverAnInput(String input, String atTwo, String atThree) {
        String table = Papers.table(
                "T", "at: 1; columns: [" + input + ", y]", new double[] {2, 3}, v -> v == 2 ? atTwo : atThree);
        assertThat(Papers.audit(DECAY + "published:\n" + table).counts().matches())
                .isEqualTo(2);
    }

    @Test
    void aCaputoTableIsJudgedAgainstItsOwnReference() {
        // At order ½ the solution is exp(t) erfc(√t).
        String study = DECAY.replace("{equations:", "{caputo: 0.5, equations:");
        assertThat(verdict(study, "y", 1, "0.42758358")).isEqualTo(Verdict.MATCHES);
        assertThat(verdict(study, "y", 1, "0.42759358")).isEqualTo(Verdict.DIFFERS);
    }

    @Test
    void whatCannotBeJudgedSaysWhy() {
        String caputo = DECAY.replace("{equations:", "{caputo: 0.5, equations:") + "  RK4: {method: rk4, step: 0.1}\n";
        assertUndecided(Papers.cell(caputo, "y@RK4", 1, "0.4"), "abm");
        assertUndecided(Papers.cell(SIR, "error%(R@DTM)", 0, "0.00"), "reference is zero");
        assertUndecided(Papers.cell(DECAY, "error(y@Long)", 1, "3.1e-17"), "error of the reference");
        assertUndecided(Papers.cell(DECAY.replace("-k*y", "k*y^2"), "y", 1.5, "-2.0"), "t = ");
    }

    @Test
    void roundingNoiseOfASolverIsNoDifference() {
        // The terms reach 1e12 and cancel to 1e-13, so every program prints other noise.
        assertUndecided(Papers.cell(DECAY, "y@Long", 30, "0.0000012"), "Rounding error");
        assertThat(verdict(DECAY, "y@Long", 30, "0.5")).isEqualTo(Verdict.DIFFERS);
    }

    @Test
    void anotherChoiceOfStepsIsNoDifference() {
        double truth = Papers.value(Papers.runs(SIR), "base", "reference", "I", 2);
        assertUndecided(Papers.cell(SIR, "I@RK45", 2, Papers.round(truth + 5e-5, 7)), "own steps");
        assertThat(verdict(SIR, "I@RK45", 2, Papers.round(truth + 5e-3, 7))).isEqualTo(Verdict.DIFFERS);
    }

    @Test
    void aSeriesIsJudgedTermByTerm() {
        List<Cell> cells = series(DECAY, "1 - 1.000*t + 1.0*t^2/2 - 0.1766*t^3 + 0.0417*t^4 + 0.000*t^5");
        assertThat(cells)
                .extracting(Cell::verdict)
                .extracting(Verdict::agrees)
                .containsExactly(true, true, true, false, false, true);
        assertThat(cells.get(4).computed()).isZero();
    }

    @Test
    void aFractionalSeriesKeepsItsGammaFactors() {
        String study = DECAY.replace("{equations:", "{caputo: q, equations:").replace("{k: 1}", "{k: 3, q: 0.7}");
        assertThat(series(study, "1 - 3.000*t^q/Gamma(q + 1) + 9.000*t^(2*q)/Gamma(2*q + 1)"))
                .extracting(Cell::verdict)
                .containsOnly(Verdict.MATCHES);
    }

    @ParameterizedTest
    @CsvSource({
        "-t, MATCHES",
        "t^2/2, MATCHES",
        "-1/6*t^3, MATCHES",
        "-(1/6)*t^3, MATCHES",
        "-k*t, MATCHES",
        "t^2/3, DIFFERS",
        "-1/7*t^3, DIFFERS",
        "-2/13*t^3, DIFFERS",
        "-t^3/Gamma(4.1), DIFFERS",
        "-t^3/5.999, MATCHES",
        "-t^3/5.812, DIFFERS",
        "2*t^2/5, MATCHES"
    })
    void aTermWithoutADecimalNumberIsExact(String term, Verdict verdict) {
        assertThat(series(DECAY, term).get(0).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.13, 0.07", "0.13, 0.06", "0.17, 0.09", "0.17, 0.08", "0.11, 0.06", "0.11, 0.05"})
    void aTieAfterALateStartRoundsEitherWay(double elapsed, String printed) {
        String study = DECAY.replace("-k*y", "k/2")
                .replace("{y: 1}", "{y: 0}")
                .replace("{end: 1}", "{start: 2020, end: 2021}");
        assertThat(verdict(study, "y@DTM", 2020 + elapsed, printed)).isEqualTo(Verdict.MATCHES);
    }

    @Test
    void likeTermsAreJudgedByTheirSum() {
        assertThat(series(DECAY, "1 + 0.25*t - 1.25*t"))
                .extracting(Cell::verdict)
                .containsOnly(Verdict.MATCHES);
        assertThat(Counts.of(series(DECAY, "1 + 0.25*t - 1.45*t")).differs()).isEqualTo(2);
    }

    private static List<Cell> series(String study, String series) {
        return Papers.audit(study + "published:\n  E:\n    solver: DTM\n    series:\n      y: " + series + "\n")
                .cells();
    }

    private static void assertUndecided(Cell cell, String reason) {
        assertThat(cell.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(cell.doubt()).contains(reason);
    }
}
