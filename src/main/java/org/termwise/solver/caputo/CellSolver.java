package org.termwise.solver.caputo;

import java.util.Optional;
import org.termwise.solver.caputo.CellEquations.Task;

/** Solves the equations of one cell by fixed-point iteration, and by Newton's method where that stalls. */
final class CellSolver {
    /** Iteration errors add up from cell to cell, so they must be this far below the allowed error. */
    static final double SETTLED = 0.02;

    private static final int MOST_ITERATIONS = 60;

    private CellSolver() {}

    static Optional<Cell> solve(CellEquations equations, Task task) {
        equations.prepare(task.width());
        boolean sliding = task.y().length > equations.states;
        boolean solved = (!sliding && iterate(equations, task)) || new Newton(equations, task).converges();
        return solved ? Optional.of(equations.cell(task)) : Optional.empty();
    }

    private static boolean iterate(CellEquations equations, Task task) {
        int states = equations.states;
        equations.guess(task);
        // The larger the model, the more Newton's method costs, and the longer iteration is worth waiting for.
        int patience = 2 + states;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ITERATIONS + states && patience > 0; round++) {
            if (!equations.evaluate(task, equations.rates)) {
                return false;
            }
            equations.integrate(states);
            double change = 0;
            for (int i = 0; i < states; i++) {
                change = Math.max(change, equations.changes[i] / equations.allowed(i));
            }
            if (change <= SETTLED || (change <= 1 && change >= previous)) {
                return true;
            }
            patience -= change < 0.5 * previous ? 0 : change < 2 * previous ? 1 : 3;
            previous = change;
        }
        return false;
    }
}
