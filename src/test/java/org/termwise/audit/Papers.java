package org.termwise.audit;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.termwise.expr.Decimals;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.read.StudyReader;

/** Made-up papers on one small epidemic model. */
final class Papers {
    static final String SIR = """
        title: SIR
        model:
          equations:
            S: Lambda - beta*S*I - mu*S
            I: beta*S*I - (gamma + mu)*I
            R: gamma*I - mu*R
          derived: {N: S + I + R, share: I/N}
        parameters: {Lambda: 0.5, beta: 0.2, gamma: 0.3, mu: 0.1, idle: 1}
        initial: {S: 3, I: 0.2, R: 0}
        sets:
          Fast: {beta: 0.35, gamma: 0.12, mu: 0.04}
        time: {end: 2, step: 0.25}
        solvers:
          DTM: {method: dtm, order: 4}
          ADM: {method: adm, order: 3}
          Euler: {method: euler, step: 0.25}
          RK45: {method: rkf45, tolerance: 1e-4}
        """;

    static final double[] TIMES = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2};

    private Papers() {}

    static Runs runs(String study) {
        return new Runs(StudyReader.read("test", study));
    }

    static Audit audit(String study) {
        return Audit.of(runs(study));
    }

    static double value(Runs runs, String set, String solver, String quantity, double t) {
        Run run = runs.set(set, t);
        return run.quantities(runs.solution(run, solver), t)[
                runs.study().model().quantities().indexOf(quantity)];
    }

    static String print(double value, int decimals, RoundingMode mode) {
        return Decimals.shortest(value).setScale(decimals, mode).toPlainString();
    }

    static String round(double value, int decimals) {
        return print(value, decimals, RoundingMode.HALF_UP);
    }

    /** An entry of {@code published}; {@code keys} are its other keys, with "; " between them. */
    static String table(String name, String keys, double[] first, DoubleFunction<String> cells) {
        return "  " + name + ":\n    " + keys.replace("; ", "\n    ") + "\n    rows: |\n"
                + Arrays.stream(first)
                        .mapToObj(key -> "      " + Decimals.text(key) + " " + cells.apply(key) + "\n")
                        .collect(Collectors.joining());
    }

    /** The cells of one table over time. */
    static List<Cell> cells(String study, String columns, double[] times, DoubleFunction<String> cells) {
        return audit(study + "published:\n" + table("T", "columns: [t, " + columns + "]", times, cells))
                .cells();
    }

    static Cell cell(String study, String column, double t, String printed) {
        return cells(study, column, new double[] {t}, unused -> printed).get(0);
    }
}
