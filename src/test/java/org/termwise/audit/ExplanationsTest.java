package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termwise.audit.Papers.SIR;
import static org.termwise.audit.Papers.TIMES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.study.Runs;

class ExplanationsTest {
    private static final Runs RUNS = Papers.runs(SIR);

    private static String ours(Runs runs, String set, String solver, double t) {
        return Papers.round(Papers.value(runs, set, solver, "I", t), 7);
    }

    /** One cause leads, fits every number that differs, and is told with the printed number. */
    private static void assertCause(List<Cell> cells, Explanation.Kind kind, String subject, String words) {
        Cause cause = new Cause(kind, subject);
        assertThat(Cause.leading(cells)).containsOnlyKeys(cause);
        assertThat(cells)
                .filteredOn(cell -> cell.verdict() == Verdict.DIFFERS)
                .hasSizeGreaterThan(3)
                .allSatisfy(
                        cell -> assertThat(cell.explanation(cause).orElseThrow().text())
                                .contains(cell.printed().text(), words));
    }

    @Test
    void anotherSolver() {
        List<Cell> cells = Papers.cells(SIR, "I@DTM", TIMES, t -> ours(RUNS, "base", "ADM", t));
        assertCause(cells, Explanation.Kind.OTHER_SOLVER, "ADM", "agrees with ADM");
    }

    @Test
    void theReferenceUnderASolversName() {
        List<Cell> cells = Papers.cells(SIR, "I@Euler", TIMES, t -> ours(RUNS, "base", "reference", t));
        assertThat(Cause.all(cells).get(new Cause(Explanation.Kind.OTHER_SOLVER, "reference")))
                .hasSize(TIMES.length);
    }

    @Test
    void anotherOrder() {
        Runs shorter = Papers.runs(SIR.replace("dtm, order: 4", "dtm, order: 2"));
        List<Cell> cells = Papers.cells(SIR, "I@DTM", TIMES, t -> ours(shorter, "base", "DTM", t));
        assertCause(cells, Explanation.Kind.OTHER_ORDER, "2", "DTM at order 2");
    }

    @Test
    void anotherSet() {
        List<Cell> cells = Papers.cells(SIR, "I@DTM", TIMES, t -> ours(RUNS, "Fast", "DTM", t));
        assertCause(cells, Explanation.Kind.OTHER_SET, "Fast", "“Fast”");
    }

    @Test
    void thePrintedSeries() {
        String table =
                Papers.table("T", "columns: [t, I@DTM]", TIMES, t -> Papers.round(0.2 + 0.04 * t - 0.0173 * t * t, 6));
        Audit audit = Papers.audit(
                SIR + "published:\n" + table + "  E:\n    solver: DTM\n    series: {I: 0.2 + 0.04*t - 0.0173*t^2}\n");
        assertCause(audit.items().get(0).cells(), Explanation.Kind.PRINTED_SERIES, "E", "series in E");
        assertThat(audit.finding())
                .containsExactly(
                        "Of 11 printed numbers, as transcribed, 2 agree with our computation and 9 differ from it.",
                        "We found a cause for 8 of the 9 differences: those numbers follow from the paper’s own"
                                + " printed series (E).");
    }

    @Test
    void thePrintedColumns() {
        List<Cell> cells = Papers.cells(SIR, "I, I@Euler, error(I@Euler)", TIMES, t -> {
            BigDecimal truth = new BigDecimal(ours(RUNS, "base", "reference", t)).setScale(4, RoundingMode.HALF_UP);
            BigDecimal euler = new BigDecimal(ours(RUNS, "base", "Euler", t)).setScale(4, RoundingMode.HALF_UP);
            return truth + " " + euler + " " + truth.subtract(euler).abs().setScale(7, RoundingMode.UNNECESSARY);
        });
        assertCause(cells, Explanation.Kind.PRINTED_COLUMNS, "", "difference between the printed");
    }

    @Test
    void aLoneErrorFromRoundedColumnsIsTold() {
        List<Cell> row = Papers.cells(SIR, "I, I@Euler, error(I@Euler)", new double[] {2}, t -> "0.305 0.302 3.0e-3");
        assertThat(row.get(2).explanations()).extracting(Explanation::kind).contains(Explanation.Kind.PRINTED_COLUMNS);
    }

    @Test
    void aLoneNumberOfAnotherSolverIsToldAtFourDecimals() {
        Cell cell = Papers.cell(SIR, "I", 2, Papers.round(Papers.value(RUNS, "base", "Euler", "I", 2), 4));
        assertThat(cell.explanations()).extracting(Explanation::kind).contains(Explanation.Kind.OTHER_SOLVER);
    }

    @Test
    void aShortCoefficientWithTheWrongSignIsAMisprint() {
        Audit audit = Papers.audit(SIR + "published:\n  E:\n    solver: DTM\n    series: {S: 3 - 0.08*t}\n");
        assertThat(audit.cells().get(1).explanations())
                .extracting(Explanation::text)
                .containsExactly("-0.08 is our 0.08 but for its sign.");
    }

    @Test
    void aFitThatLuckCouldGiveIsNotTold() {
        // Euler’s 0.3023 lies three units from the reference’s 0.3051.
        Cell cell = Papers.cell(SIR, "I", 2, Papers.round(Papers.value(RUNS, "base", "Euler", "I", 2), 3));
        assertThat(cell.verdict()).isEqualTo(Verdict.DIFFERS);
        assertThat(cell.explanations()).isEmpty();
    }

    /** The figures in docs/verdicts.md come from here. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.2})
    void randomWrongNumbersSeldomGetOne(double shareWrong) {
        Random random = new Random(4);
        int differs = 0;
        int explained = 0;
        while (differs < 5000) {
            Counts counts = Papers.audit(randomPaper(random, shareWrong)).counts();
            differs += counts.differs();
            explained += counts.explained();
        }
        System.out.printf(Locale.ROOT, "Share wrong %.1f: %d of %d explained%n", shareWrong, explained, differs);
        assertThat((double) explained / differs).isLessThan(0.02);
    }

    /** Tables of 3 to 8 decimals. A wrong number is off by anything from two printed units to 1, evenly in the logarithm. */
    private static String randomPaper(Random random, double shareWrong) {
        StringBuilder study = new StringBuilder(SIR + "published:\n");
        study.append("  E:\n    solver: DTM\n    series: {I: 0.2 + 0.04*t + 0.0056*t^2}\n");
        for (int table = 0; table < 60; table++) {
            int decimals = 3 + table % 6;
            String quantity = List.of("S", "I", "N").get(random.nextInt(3));
            String keys = "of: " + quantity + "; columns: [t, reference, DTM, ADM, error(ADM)]";
            study.append(Papers.table("T" + table, keys, TIMES, t -> {
                double[] row = Stream.of("reference", "DTM", "ADM", "ADM")
                        .mapToDouble(solver -> Papers.value(RUNS, "base", solver, quantity, t))
                        .toArray();
                row[3] = Math.abs(row[2] - row[0]);
                StringJoiner cells = new StringJoiner(" ");
                for (double value : row) {
                    double off = Math.pow(2 * Math.pow(10, -decimals), random.nextDouble())
                            * (random.nextBoolean() ? 1 : -1);
                    cells.add(Papers.round(random.nextDouble() < shareWrong ? Math.abs(value + off) : value, decimals));
                }
                return cells.toString();
            }));
        }
        return study.toString();
    }
}
