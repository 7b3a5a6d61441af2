package org.termwise.solver.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.numeric.Stop;
import org.termwise.solver.numeric.Trajectory;

/** The study's own formulas as the reference, confirmed by the numerical one. */
final class ExactReference {
    private static final int PROBES = 37;

    private final Problem problem;
    private final Reference numerical;
    private final ExactSolution exact;
    private final double[] times;
    private final double[] scales;

    private ExactReference(Problem problem, Reference numerical, double[] rows, double end) {
        this.problem = problem;
        this.numerical = numerical;
        exact = new ExactSolution(problem, blowUp(numerical.solution()));
        // A wrong formula can be right at every row, so times between them are probed too.
        DoubleStream probes =
                IntStream.rangeClosed(0, PROBES).mapToDouble(k -> problem.start() + (end - problem.start()) * k / PROBES);
        times = DoubleStream.concat(Arrays.stream(rows), probes).sorted().toArray();
        scales = new double[problem.dimension()];
        for (double t : times) {
            double[] values = numerical.solution().at(t);
            Arrays.setAll(scales, i -> Math.abs(values[i]) > scales[i] ? Math.abs(values[i]) : scales[i]);
        }
    }

    static Reference compute(Problem problem, Reference numerical, double[] rows, double end) {
        ExactReference judge = new ExactReference(problem, numerical, rows, end);
        Comparison comparison = new Comparison(problem, judge.exact, numerical.solution(), rows, end);
        List<String> warnings = new ArrayList<>();
        judge.exact.failure().ifPresent(warnings::add);
        judge.fault().or(() -> comparison.disagreement(numerical.target())).ifPresent(warnings::add);
        comparison.unconfirmed().ifPresent(warnings::add);
        return new Reference(
                "Exact solution",
                "The study gives the solution as a formula. It is checked against a numerical solution ("
                        + numerical.method() + ").",
                judge.exact,
                numerical.target(),
                comparison.errorEstimate(),
                comparison.errorBounds(),
                List.copyOf(warnings));
    }

    private static Optional<Stop> blowUp(Solution solution) {
        return solution instanceof Trajectory trajectory
                ? trajectory.stop().filter(stop -> stop.cause() == Stop.Cause.BLOW_UP)
                : Optional.empty();
    }

    /** The first place where a formula departs from the numerical solution by more than that can be wrong. */
    private Optional<String> fault() {
        for (double t : times) {
            double[] claimed = exact.at(t);
            double[] computed = numerical.solution().at(t);
            for (int i = 0; i < claimed.length; i++) {
                double excess = Math.abs(claimed[i] - computed[i]) - numerical.target() * scales[i];
                if (Double.isFinite(computed[i])
                        && !(excess <= 0)
                        && !(excess <= numerical.errorBounds().apply(t)[i])) {
                    return Optional.of(sentence(problem.states().get(i), t, claimed[i], computed[i]));
                }
            }
        }
        return Optional.empty();
    }

    private String sentence(String state, double t, double claimed, double computed) {
        int digits = Math.abs(claimed - computed) < 1e-4 * Math.abs(computed) ? 15 : 6;
        String gives = "at t = " + Decimals.text(t, 6) + " it gives "
                + (Double.isNaN(claimed) ? "no value" : Decimals.text(claimed, digits));
        String value = Decimals.text(computed, digits);
        String formula = "The exact formula for " + state;
        if (t == problem.start()) {
            return formula + " does not solve the model: " + gives + ", but the initial value is " + value
                    + ". Correct the formula or remove it.";
        } else if (!problem.isFractional()
                && Arrays.stream(times).filter(time -> time > problem.start()).allMatch(exact::satisfiesEquationsAt)) {
            return formula + " satisfies the equations, but " + gives + " and a numerical solution gives " + value
                    + ". The model is unstable, or has more than one solution from these initial values.";
        }
        return formula + " does not solve the model: " + gives + ", but the equations give " + value
                + ". Correct the formula or remove it.";
    }
}
