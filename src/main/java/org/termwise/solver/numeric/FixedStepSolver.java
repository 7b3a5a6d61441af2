package org.termwise.solver.numeric;

import java.math.BigDecimal;
import java.util.Optional;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.solver.Options;
import org.termwise.solver.Solver;
import org.termwise.solver.SolverFailure;

/** An explicit Runge-Kutta method with equal steps, as a textbook gives it: it takes no notice of switches. */
public final class FixedStepSolver implements Solver {
    public static final int MOST_STEPS = 2_000_000;

    private final Tableau tableau;
    private final double step;

    private FixedStepSolver(Tableau tableau, Options options) {
        this.tableau = tableau;
        step = options.step().orElseThrow(() -> new SolverFailure("This method needs a step, such as step: 0.1."));
    }

    public static FixedStepSolver euler(Options options) {
        return new FixedStepSolver(Tableau.euler(), options);
    }

    public static FixedStepSolver classical(Options options) {
        return new FixedStepSolver(Tableau.classical(), options);
    }

    @Override
    public Trajectory solve(Problem problem, double end) {
        Rates rates = Rates.of(problem);
        if ((end - problem.start()) / step > MOST_STEPS) {
            throw new SolverFailure("A step of " + Decimals.text(step) + " passes the limit of 2,000,000 steps. "
                    + "Use a longer step or an adaptive method.");
        }
        March march = new EqualSteps(
                new RungeKutta(tableau, rates), Decimals.shortest(problem.start()), Decimals.shortest(step), end);
        Node first = Node.first(problem.start(), problem.initial(), step, Mode.NO_SWITCHES);
        return Trajectory.follow(march, first, end, (from, to) -> inspect(from, to, rates.work()));
    }

    private static Optional<Stop> inspect(Node from, Node to, Work work) {
        if (work.isExhausted()) {
            return Optional.of(Stop.at(
                    Stop.Cause.LIMIT,
                    from.t(),
                    "The solver reached its work limit at %s, after " + from.index()
                            + " steps. Use a longer step or an adaptive method."));
        } else if (to.largest() < Stop.HUGE) {
            return Optional.empty();
        } else if (Double.isNaN(to.largest()) && from.largest() < 1e15) {
            return Optional.of(Stop.at(
                    Stop.Cause.UNDEFINED,
                    from.t(),
                    "The step from %s meets a point where the right-hand side has no value, such as a division by "
                            + "zero or the root of a negative number. Try a shorter step or an adaptive method."));
        }
        return Optional.of(Stop.at(
                Stop.Cause.OVERFLOW,
                from.t(),
                "The values diverge and overflow after %s. Unless the solution itself blows up, the step is too long "
                        + "to be stable: shorten it, or use radau."));
    }

    /** Nodes are exact decimal multiples of the step, as table rows are: three steps of 0.1 end at 0.3. */
    private record EqualSteps(RungeKutta method, BigDecimal start, BigDecimal step, double end) implements March {
        @Override
        public Node next(Node from) {
            double node = start.add(step.multiply(BigDecimal.valueOf(from.index() + 1L)))
                    .doubleValue();
            double to = Math.min(node, end);
            return from.after(new Step(to, method.increment(from, to), from.size()));
        }

        @Override
        public double[] between(Node from, Node to, double t) {
            return from.plus(method.increment(from, t));
        }
    }
}
