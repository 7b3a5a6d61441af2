package org.termwise.audit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.study.Run;
import org.termwise.study.Runs;

/** One choice of parameter values, with the runs that printed numbers need of it. Each is computed once. */
final class Scenario {
    /** Some fifty roundings of an initial value. */
    private static final double NUDGE = 1e-14;

    private final Function<Place, Run> source;
    private final Map<Place, Run> runs = new HashMap<>();

    /**
     * Which run a number comes from.
     *
     * @param change the input that its row varies, with the row's value; empty in a table over time
     * @param until the end of the run
     */
    record Place(Map<Input, Double> change, double until) {}

    private Scenario(Function<Place, Run> source) {
        this.source = source;
    }

    /** A set of the study. It shares its runs with the rest of the report. */
    static Scenario of(Runs runs, String set) {
        return new Scenario(place -> place.change().entrySet().stream()
                .map(change -> runs.varied(set, change.getKey(), change.getValue(), place.until()))
                .findFirst()
                .orElseGet(() -> runs.set(set, place.until())));
    }

    /** Values of a fit, solved no further than the last printed time. */
    static Scenario of(Problem problem, double until) {
        return new Scenario(place -> solo(place.change().isEmpty() ? problem : problem.with(place.change()), until));
    }

    /** The same but for rounding. What this changes in a solver's values, another program would change too. */
    Scenario nudged() {
        return new Scenario(place -> {
            Problem problem = run(place).problem();
            double[] initial = problem.initial();
            Map<Input, Double> moved = new LinkedHashMap<>();
            for (int i = 0; i < initial.length; i++) {
                // Uneven shares, so that no sum or ratio of states stays as it was.
                double share = NUDGE * (i % 2 == 0 ? 1 : -1) * (1 + (double) i / initial.length);
                moved.put(Input.initialValue(problem.states().get(i)), initial[i] * (1 + share));
            }
            return solo(problem.with(moved), place.until());
        });
    }

    private static Run solo(Problem problem, double until) {
        return new Run(problem, new double[] {(problem.start() + until) / 2, until}, until);
    }

    Run run(Place place) {
        return runs.computeIfAbsent(place, source);
    }
}
