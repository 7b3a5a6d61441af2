package org.termwise.study;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.Reference;
import org.termwise.solver.reference.References;
import org.termwise.solver.registry.SolverSpec;

/** The solutions of one problem, each computed on first use and then kept. Safe to share between threads. */
public final class Run {
    private final Problem problem;
    private final double[] rows;
    private final double end;
    private final Map<SolverSpec, Solution> solutions = new HashMap<>();
    private @Nullable Reference reference;

    /** Solutions reach to {@code end}, and the reference is judged at {@code rows}. */
    public Run(Problem problem, double[] rows, double end) {
        this.problem = problem;
        this.rows = rows;
        this.end = end;
    }

    public Problem problem() {
        return problem;
    }

    public synchronized Reference reference() {
        if (reference == null) {
            reference = References.compute(problem, rows, end);
        }
        return reference;
    }

    public synchronized Solution solution(SolverSpec spec) {
        return solutions.computeIfAbsent(spec, unused -> spec.solve(problem, end));
    }

    /** A solution's states and derived quantities at a time, in the model's order; NaN where there is no value. */
    public double[] quantities(Solution solution, double t) {
        return problem.quantities().evaluator().evaluate(t, solution.at(t));
    }
}
