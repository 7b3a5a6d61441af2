package org.termwise.solver.caputo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;

/**
 * Gauss collocation of the Volterra form y = y(start) + J f(t, y), for any orders in (0, 1]. The mesh adapts: it is
 * graded towards the start and towards each switch from the right, and follows the solution elsewhere.
 */
public final class Collocation implements Solver {
    private static final Map<Resolution, Tables> TABLES = new ConcurrentHashMap<>();

    /** What depends on the nodes alone, and so serves every model. */
    record Tables(GaussRule rule, Decays decays) {
        static Tables of(Resolution resolution) {
            GaussRule rule = new GaussRule(resolution.nodes());
            return new Tables(rule, new Decays(rule.nodes(), rule.size()));
        }
    }

    private final Resolution resolution;

    public Collocation(Resolution resolution) {
        this.resolution = resolution;
    }

    @Override
    public Solution solve(Problem problem, double end) {
        if (!(end > problem.start())) {
            return new Mesh(problem.start(), problem.initial()).solution(end, Optional.empty(), List.of());
        }
        return new March(problem, end, TABLES.computeIfAbsent(resolution, Tables::of), resolution.tolerance()).run();
    }
}
