package org.termwise.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.solver.Solution;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Study;
import org.termwise.study.Sweep;

/**
 * One input varied, and everything else held.
 *
 * @param reference for each shown quantity, its value at the sweep's time for each value of the input
 * @param solvers the same for each solver, in the study's order
 * @param curves the reference over time, for a few of the values
 * @param map the reference over time and the input; empty where the sweep has only one value
 */
public record SweepReport(
        Sweep sweep,
        double[][] reference,
        List<Column> solvers,
        List<Curve> curves,
        Optional<SweepMap> map,
        List<String> warnings) {
    /** More curves than this cannot be told apart. */
    private static final int MOST_CURVES = 9;

    /** A solver's values by quantity and value, with the first of its failures. */
    public record Column(LabelledSolver solver, double[][] values, Optional<String> failure) {}

    public record Curve(double value, Samples samples) {}

    static SweepReport of(Runs runs, Sweep sweep) {
        Study study = runs.study();
        double[] values = sweep.values();
        int[] shown = sweep.show().stream()
                .mapToInt(study.model().quantities()::indexOf)
                .toArray();
        double end = Math.max(study.end(), sweep.at());
        double[][] reference = new double[shown.length][values.length];
        double[][][] solved = new double[study.solvers().size()][shown.length][values.length];
        Map<Integer, String> failures = new HashMap<>();
        NavigableMap<Double, Curve> curves = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        Set<Double> drawn = SweepMap.spread(values, MOST_CURVES);
        SweepMap.Builder map = new SweepMap.Builder(runs, sweep, end);
        for (int i = 0; i < values.length; i++) {
            Run run = runs.varied(sweep.set(), sweep.vary(), values[i], sweep.at());
            String where = "With " + sweep.vary().spelling() + " = " + Decimals.text(values[i]) + ": ";
            Solution solution = run.reference().solution();
            fill(reference, i, shown, run.quantities(solution, sweep.at()));
            for (int s = 0; s < solved.length; s++) {
                Solution other = run.solution(study.solvers().get(s).spec());
                fill(solved[s], i, shown, run.quantities(other, sweep.at()));
                if (other.failure().isPresent() && Double.isNaN(solved[s][0][i])) {
                    failures.putIfAbsent(s, where + other.failure().get());
                }
            }
            run.reference().warnings().forEach(warning -> warnings.add(where + warning));
            if (drawn.contains(values[i])) {
                double[] grid = CurveGrid.of(solution, study.start(), end, study.rows());
                curves.put(values[i], new Curve(values[i], Samples.of(run.problem(), solution, grid)));
            }
            map.offer(values[i], run);
        }
        List<Column> columns = IntStream.range(0, solved.length)
                .mapToObj(s -> new Column(study.solvers().get(s), solved[s], Optional.ofNullable(failures.get(s))))
                .toList();
        return new SweepReport(
                sweep, reference, columns, List.copyOf(curves.values()), map.build(), abridged(warnings));
    }

    private static void fill(double[][] table, int column, int[] shown, double[] quantities) {
        for (int q = 0; q < shown.length; q++) {
            table[q][column] = Double.isFinite(quantities[shown[q]]) ? quantities[shown[q]] : Double.NaN;
        }
    }

    private static List<String> abridged(List<String> warnings) {
        return warnings.size() <= 3
                ? List.copyOf(warnings)
                : List.of(
                        warnings.get(0),
                        warnings.get(1),
                        "There are " + (warnings.size() - 2) + " more such warnings at other values.");
    }
}
