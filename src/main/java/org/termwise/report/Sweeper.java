package org.termwise.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.termwise.expr.Decimals;
import org.termwise.solver.Solution;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Study;
import org.termwise.study.Sweep;

/** Solves a sweep value by value, and keeps only what its report shows. */
final class Sweeper {
    /** More curves than this cannot be told apart. */
    private static final int MOST_CURVES = 9;
    /** Reaching a work limit takes seconds, so a method is not tried again once it has done so this often. */
    private static final int MOST_LIMITS_REACHED = 2;

    private final Runs runs;
    private final Study study;
    private final Sweep sweep;
    private final int[] shown;
    private final List<String> warnings = new ArrayList<>();

    Sweeper(Runs runs, Sweep sweep) {
        this.runs = runs;
        this.sweep = sweep;
        study = runs.study();
        shown = sweep.show().stream()
                .mapToInt(study.model().quantities()::indexOf)
                .toArray();
    }

    SweepReport run() {
        double[] values = sweep.values();
        double end = Math.max(study.end(), sweep.at());
        Track reference = new Track(Study.REFERENCE);
        List<Track> solvers = study.solvers().stream()
                .map(solver -> new Track(solver.label()))
                .toList();
        Set<Double> drawn = SweepMap.spread(values, MOST_CURVES);
        NavigableMap<Double, SweepReport.Curve> curves = new TreeMap<>();
        SweepMap.Builder map = new SweepMap.Builder(runs, sweep, end);
        for (int i = 0; i < values.length; i++) {
            Run run = runs.varied(sweep.set(), sweep.vary(), values[i], sweep.at());
            for (Track solver : solvers) {
                solver.solve(run, i);
            }
            if (reference.solve(run, i)) {
                Solution solution = run.reference().solution();
                for (String warning : run.reference().warnings()) {
                    warnings.add(where(i) + warning);
                }
                if (drawn.contains(values[i])) {
                    double[] grid = CurveGrid.of(solution, study.start(), end, study.rows());
                    curves.put(values[i], new SweepReport.Curve(values[i], Samples.of(run.problem(), solution, grid)));
                }
                map.offer(values[i], run);
            }
        }
        List<SweepReport.Column> columns = solvers.stream()
                .map(solver -> new SweepReport.Column(study.solver(solver.label), solver.table, solver.failure))
                .toList();
        List<String> sentences = new ArrayList<>(abridged(warnings));
        Stream.concat(Stream.of(reference), solvers.stream())
                .filter(track -> track.skipped > 0)
                .forEach(track -> sentences.add(track.givenUp()));
        return new SweepReport(
                sweep,
                reference.table,
                columns,
                List.copyOf(curves.values()),
                reference.limitsReached > 0 ? Optional.empty() : map.build(),
                sentences);
    }

    private String where(int index) {
        return "With " + sweep.vary().spelling() + " = " + Decimals.text(sweep.values()[index]) + ": ";
    }

    private static List<String> abridged(List<String> warnings) {
        return warnings.size() <= 3
                ? warnings
                : List.of(
                        warnings.get(0),
                        warnings.get(1),
                        "There are " + (warnings.size() - 2) + " more such warnings at other values.");
    }

    /** One solver, or the reference, along the sweep. */
    private final class Track {
        private final String label;
        private final double[][] table = new double[shown.length][sweep.values().length];
        private Optional<String> failure = Optional.empty();
        private int limitsReached;
        private int skipped;

        Track(String label) {
            this.label = label;
            Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NaN));
        }

        /** Fills in one value of the input; false if it was not tried. */
        boolean solve(Run run, int index) {
            if (limitsReached == MOST_LIMITS_REACHED) {
                skipped++;
                return false;
            }
            Solution solution = runs.solution(run, label);
            limitsReached += solution.reachedWorkLimit() ? 1 : 0;
            double[] quantities = run.quantities(solution, sweep.at());
            for (int q = 0; q < shown.length; q++) {
                table[q][index] = Double.isFinite(quantities[shown[q]]) ? quantities[shown[q]] : Double.NaN;
            }
            if (failure.isEmpty() && Double.isNaN(table[0][index])) {
                failure = solution.failure().map(why -> where(index) + why);
            }
            return true;
        }

        String givenUp() {
            return (label.equals(Study.REFERENCE) ? "The reference" : label) + " reached a work limit at "
                    + MOST_LIMITS_REACHED + " values, so it was not tried at the " + skipped
                    + " after them. Put the easier values first.";
        }
    }
}
