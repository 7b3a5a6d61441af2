package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termwise.study.read.Studies.SIR;
import static org.termwise.study.read.Studies.changed;
import static org.termwise.study.read.Studies.withTable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.cli.Cli;
import org.termwise.study.text.Limits;

/** Each limit, through the real command. */
class LimitsTest {
    private static final String SWEEP = "{vary: beta, values: {from: 0, to: 1, count: 1000}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void refusesAStudyPast(Limits limit) throws IOException {
        assertThat(refusal(past(limit))).contains(limit.problem());
        assertThat(Files.readString(Path.of("docs/limits.md")))
                .contains(String.format(Locale.ROOT, "| %,d |", limit.most()));
    }

    private String past(Limits limit) throws IOException {
        int over = limit.most() + 1;
        return switch (limit) {
            case FILE_BYTES -> SIR + "#".repeat(over);
            case TABLE_FILE_BYTES -> {
                Files.writeString(folder.resolve("wide.csv"), "0 1\n" + (" ".repeat(999) + "\n").repeat(900));
                yield SIR + "published: " + map(5, i -> "T" + i + ": {columns: [t, S], file: wide.csv}");
            }
            case YAML_NESTING -> SIR + "notes: " + "[".repeat(50_000);
            case EXPANDED_CHARACTERS ->
                SIR + "notes: [&a0 x, " + joined(12, i -> "&a" + (i + 1) + " [" + joined(9, j -> "*a" + i) + "]") + "]";
            case FORMULA_CHARACTERS ->
                changed("N: 1000", "N: &wide 1" + " ".repeat(9000) + "+ 1, " + joined(40, i -> "p" + i + ": *wide"));
            case WRITTEN_OUT_SIZE -> withDerived(60, i -> i == 0 ? "S" : "d" + (i - 1) + "*d" + (i - 1));
            case WRITTEN_OUT_DEPTH ->
                changed("N: 1000", "N: p0, " + joined(900, i -> "p" + i + ": p" + (i + 1)) + ", p900: 1");
            case MODEL_SIZE -> withDerived(30, i -> i == 0 ? "S" : i < 13 ? "d" + (i - 1) + "*d" + (i - 1) : "d12");
            case PARAMETER_SIZE -> changed("N: 1000", "N: 1, " + joined(30, i -> "p" + i + ": 1" + "+1".repeat(200)));
            case NAME_LENGTH -> changed("DTM", "D".repeat(over));
            case STATES -> withStates(over);
            case DERIVED -> withDerived(over, i -> "S");
            case PARAMETERS -> changed("N: 1000", "N: 1, " + joined(over, i -> "p" + i + ": 1"));
            case SETS -> SIR + "sets: " + map(over, i -> "s" + i + ": {}");
            case ROWS -> changed("step: 0.5", "step: 1e-300");
            case SOLVERS -> SIR + solvers(over);
            case ORDER -> changed("order: 3", "order: " + over);
            case DEGREE -> changed("dtm", "adm, degree: " + over);
            case PADE_DEGREE -> changed("dtm", "dtm, pade: [1, " + over + "]");
            case CURVES -> SIR + solvers(20) + "sets: " + map(99, i -> "s" + i + ": {}");
            case TABLE_VALUES -> changed("step: 0.5", "step: 1e-4") + solvers(20);
            case SWEEPS -> SIR + "sweeps: " + map(over, i -> "s" + i + ": " + SWEEP);
            case SWEEP_VALUES -> SIR + "sweeps: {s: " + SWEEP.replace("1000", "1e9") + "}";
            case VARIED_RUNS -> SIR + solvers(20) + "sweeps: {s: " + SWEEP + "}";
            case FIXED_STEPS -> changed("dtm, order: 3", "rk4, step: 1e-6") + "sweeps: {s: " + SWEEP + "}";
            case SWEEP_RESULTS -> withStates(100) + "sweeps: {s: " + SWEEP + "}";
            case PUBLISHED_ITEMS -> SIR + "published: " + map(over, i -> "T" + i + ": {unchecked: Lost}");
            case COLUMNS -> withTable("t, " + joined(over, i -> "S"), "0 1");
            case TABLE_LINES -> withTable("t, S", "0 1⏎".repeat(over));
            case LINE_LENGTH -> withTable("t, S", "1 ".repeat(over));
            case PRINTED_NUMBERS ->
                withTable("t, " + joined(50, i -> "S"), ("1 ".repeat(51) + "⏎").repeat(over / 50 + 1));
            case PRINTED_DIGITS -> withTable("t, S", "0 " + "1".repeat(over));
            case RECOVER_JOBS -> SIR + "recover: " + map(over, i -> "r" + i + ": {}");
            case RECOVERED_PARAMETERS ->
                withStates(over) + "published: {T: {columns: [t, y0], rows: 0 1}}\nrecover: {r: {from: T, parameters: ["
                        + joined(over, i -> "y" + i + "(0)") + "]}}";
            case MISTAKES -> changed("-beta*S*I/N", joined(over, i -> "q" + i).replace(',', '+'));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "(, 101, nested deeper",
        "-, 101, nested deeper",
        "S^, 101, nested deeper",
        "S+, 501, chains more",
        "S+, 5001, longer than"
    })
    void refusesAnExpressionPastALimit(String piece, int times, String message) throws IOException {
        assertThat(refusal(changed("-beta*S*I/N", piece.repeat(times) + "S"))).contains(message, "limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"euler, step: 1e-12", "abm, step: 1e-12", "dtm, order: 2, step: 1e-12"})
    void failsASolverPastItsWork(String solver) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), changed("dtm, order: 3", solver));
        Cli.run("build", study, "--out", folder.resolve("site")).succeeded();
        assertThat(folder.resolve("site/study/results.json")).content().contains("\"failed\"", "limit");
    }

    private String refusal(String text) throws IOException {
        String said = Cli.run("check", Files.writeString(folder.resolve("study.yaml"), text))
                .refusal();
        assertThat(said).containsPattern("study.yaml:\\d+:\\d+: ");
        return said;
    }

    private static String withDerived(int count, IntFunction<String> definition) {
        return changed(
                "  equations:",
                "  derived: " + map(count, i -> "d" + i + ": " + definition.apply(i)) + "⏎  equations:");
    }

    private static String withStates(int count) {
        return "title: Many\nmodel: {equations: " + map(count, i -> "y" + i + ": beta")
                + "}\nparameters: {beta: 1}\ninitial: " + map(count, i -> "y" + i + ": 1")
                + "\ntime: {end: 1}\nsolvers: {A: {method: ode45}}\n";
    }

    private static String solvers(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "  s" + i + ": {method: ode45}\n")
                .collect(Collectors.joining());
    }

    private static String map(int count, IntFunction<String> entry) {
        return "{" + joined(count, entry) + "}";
    }

    private static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
