package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.termwise.audit.Papers.SIR;
import static org.termwise.audit.Papers.TIMES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.audit.fit.Fit;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Runs;

class RecoveryTest {
    private static final String LINE = """
        title: Line
        model: {equations: {y: a + b}}
        parameters: {a: 1, b: 0}
        initial: {y: 0}
        time: {end: 2}
        solvers:
          DTM: {method: dtm, order: 1}
        """;

    private static Recovery recover(String study, String tables, String job) {
        return Papers.audit(study + "published:\n" + tables + "recover:\n  Fit: {" + job + "}\n")
                .recoveries()
                .get(0);
    }

    private static String fastTable(int decimals) {
        Runs runs = Papers.runs(SIR);
        return Papers.table(
                "T",
                "columns: [t, S, I]",
                TIMES,
                t -> Stream.of("S", "I")
                        .map(state -> Papers.round(Papers.value(runs, "Fast", "reference", state, t), decimals))
                        .collect(Collectors.joining(" ")));
    }

    private static String line(DoubleUnaryOperator y) {
        return Papers.table("T", "columns: [t, y]", TIMES, t -> Papers.round(y.applyAsDouble(t), 3));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.3, 0.1, 4", "0.003, 2, 0.001, 6", "5, 0.004, 1, 8", "0.35, 0.12, 0.04, 14"})
    void findsTheValuesBehindATableFromFarAway(double beta, double gamma, double mu, int decimals) {
        String study =
                SIR.replace("beta: 0.2, gamma: 0.3, mu: 0.1", "beta: " + beta + ", gamma: " + gamma + ", mu: " + mu);
        Recovery recovery = recover(study, fastTable(decimals), "parameters: [beta, gamma, mu], from: [T]");
        double[] truth = {0.35, 0.12, 0.04};
        for (int i = 0; i < truth.length; i++) {
            Recovery.Parameter parameter = recovery.parameters().get(i);
            assertThat(parameter.pinned()).isTrue();
            assertThat(parameter.standardError()).isLessThan(Math.max(1e-11, Math.pow(10, 1 - decimals)));
            assertThat(parameter.value()).isCloseTo(truth[i], within(4 * parameter.standardError()));
        }
        assertThat(recovery.agreeAfter()).isGreaterThanOrEqualTo(15);
        assertThat(recovery.agreeBefore()).isEqualTo(beta == 0.35 ? 16 : 0);
    }

    @Test
    void theStandardErrorIsThatOfLinearRegression() {
        DoubleUnaryOperator y = t -> 3 * t + (Math.round(4 * t) % 2 == 0 ? 0.01 : -0.02);
        double squares = Arrays.stream(TIMES).map(t -> t * t).sum();
        double slope = Arrays.stream(TIMES).map(t -> t * y.applyAsDouble(t)).sum() / squares;
        double scatter = Arrays.stream(TIMES)
                        .map(t -> Math.pow(y.applyAsDouble(t) - slope * t, 2))
                        .sum()
                / 7;
        Recovery recovery = recover(LINE, line(y), "parameters: [a], from: [T]");
        assertThat(recovery.parameters().get(0).value()).isCloseTo(slope, within(1e-6));
        assertThat(recovery.parameters().get(0).standardError()).isCloseTo(Math.sqrt(scatter / squares), within(1e-8));
        assertThat(recovery.summary()).contains("found no values");
    }

    @Test
    void namesWhatTheNumbersLeaveFree() {
        Recovery recovery = recover(LINE, line(t -> 2 + 3 * t), "parameters: [a, b, y(0)], from: [T]");
        assertThat(recovery.parameters()).extracting(Recovery.Parameter::pinned).containsExactly(false, false, true);
        assertThat(recovery.summary())
                .isEqualTo(
                        "With the fitted values all 8 numbers agree; with the stated values, none. The numbers do not"
                                + " pin down a and b.");
        Recovery.Parameter idle = recover(SIR, fastTable(9), "parameters: [beta, gamma, mu, idle], from: [T]")
                .parameters()
                .get(3);
        assertThat(idle.pinned()).isFalse();
        assertThat(idle.value()).isCloseTo(1, within(1e-6));
    }

    @Test
    void onlyAPositiveParameterStaysPositive() {
        assertThat(recover(LINE, line(t -> -t), "parameters: [a], from: [T]")
                        .parameters()
                        .get(0)
                        .value())
                .isPositive();
        assertThat(recover(LINE, line(t -> -99 * t), "parameters: [b], from: [T]")
                        .parameters()
                        .get(0)
                        .value())
                .isCloseTo(-100, within(1e-4));
    }

    @Test
    void findsTheOrderOfADerivativeFromOne() {
        String study = LINE.replace("{equations:", "{caputo: q, equations:").replace("b: 0", "b: 0, q: 1");
        Recovery recovery = recover(study, line(t -> 2 * Math.sqrt(t / Math.PI)), "parameters: [q], from: [T]");
        assertThat(recovery.parameters().get(0).value()).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void anOrderThatReachesOneDoesNotEndTheSearch() {
        String study = """
            title: SIS
            model: {caputo: q, equations: {S: g*I/2 - b*S*I, I: b*S*I - g*I}}
            parameters: {b: 1.8, g: 0.05, q: 0.98}
            initial: {S: 0.9, I: 0.1}
            sets: {True: {b: 0.6, g: 0.25, q: 0.7}}
            time: {end: 1}
            solvers: {DTM: {method: dtm, order: 6}}
            """;
        Runs runs = Papers.runs(study);
        String table = Papers.table(
                "T",
                "columns: [t, S@DTM, I@DTM]",
                new double[] {0.1, 0.25, 0.5, 0.75, 1},
                t -> Papers.round(Papers.value(runs, "True", "DTM", "S", t), 6) + " "
                        + Papers.round(Papers.value(runs, "True", "DTM", "I", t), 6));
        assertThat(recover(study, table, "parameters: [b, g, q], from: [T], solver: DTM")
                        .parameters()
                        .get(2)
                        .value())
                .isCloseTo(0.7, within(1e-3));
    }

    @Test
    void aTableOfAnotherSetKeepsItsValues() {
        String tables =
                line(t -> 3 * t) + Papers.table("U", "set: Steep; columns: [t, y]", TIMES, t -> Papers.round(8 * t, 3));
        assertThat(recover(LINE + "sets: {Steep: {b: 5}}\n", tables, "parameters: [a], from: [T, U]")
                        .agreeAfter())
                .isEqualTo(16);
    }

    @Test
    void saysWhyItCannotStart() {
        Recovery recovery = recover(LINE.replace("a + b", "a + b + y^2"), line(t -> t), "parameters: [a], from: [T]");
        assertThat(recovery.failure().orElseThrow()).startsWith("The fit cannot start");
        assertThat(recovery.parameters().get(0).value()).isNaN();
    }

    @Test
    void stopsAtItsLimitOfWork() {
        int[] calls = {0};
        UnaryOperator<double[]> valley = x -> {
            calls[0]++;
            return new double[] {1 + 1e3 * (x[1] - x[0] * x[0]), x[0]};
        };
        Fit fit = Fit.of(
                valley,
                new double[] {1, 1},
                new double[] {100, 100},
                List.of(new PrintedNumber("1.000000"), new PrintedNumber("9.000000")),
                6);
        assertThat(fit.values()[0]).isBetween(1.0, 8.0);
        assertThat(fit.settled()).isFalse();
        assertThat(calls[0]).isLessThan(40);
    }
}
