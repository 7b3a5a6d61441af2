package org.termwise.study.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.termwise.solver.numeric.FixedStepSolver;
import org.termwise.study.LabelledSolver;

/** Counts what a study's runs and printed items add up to. Each limit is reported once, where it is passed. */
public final class Budget {
    private final Map<Limits, Double> spent = new EnumMap<>(Limits.class);

    private final int solutionsInRun;
    private final double stepsInRun;

    /** A run holds a solution for each solver and one for the reference, over a time span of this length. */
    public Budget(int solutionsInRun, List<LabelledSolver> solvers, double span) {
        this.solutionsInRun = solutionsInRun;
        // A solver past its own limit fails at once, which is a result and costs nothing.
        stepsInRun = solvers.stream()
                .flatMapToDouble(solver -> solver.spec().options().step().stream())
                .map(step -> span / step)
                .filter(steps -> steps <= FixedStepSolver.MOST_STEPS)
                .sum();
    }

    public void spendOnSets(int sets, Located where) {
        spend(Limits.FIXED_STEPS, sets * stepsInRun, where);
    }

    public void spendOnVaried(int values, Located where) {
        spend(Limits.VARIED_RUNS, (double) values * solutionsInRun, where);
        spendOnSets(values, where);
    }

    public void spend(Limits limit, double amount, Located where) {
        double before = spent.getOrDefault(limit, 0.0);
        if (before > limit.most()) {
            throw Mistake.alreadyReported();
        }
        spent.put(limit, before + amount);
        limit.check(before + amount, where, "Ask for fewer, or split the study in two.");
    }
}
