package org.termwise.solver.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;

/** The study's own formulas as the reference, confirmed by the numerical one or, failing that, by substitution. */
final class ExactReference {
    private static final String METHOD = "Exact solution";
    private static final String GIVEN = "The study gives the solution as a formula. ";
    private static final int PROBES = 37;

    private final Problem problem;
    private final Reference numerical;
    private final ExactSolution exact;
    private final Comparison comparison;
    private final double[] rows;
    private final double[] times;

    /** A place where a formula and the numerical solution differ by more than either can be wrong. */
    private record Departure(String state, double t, double claimed, double computed) {
        String describe(String source) {
            int digits = Math.abs(claimed - computed) < 1e-4 * Math.abs(computed) ? 15 : 6;
            return "at t = " + Decimals.text(t, 6) + " it gives " + Decimals.text(claimed, digits) + ", but " + source
                    + " " + Decimals.text(computed, digits) + ".";
        }
    }

    private ExactReference(Problem problem, Reference numerical, double[] rows, double end) {
        this.problem = problem;
        this.numerical = numerical;
        this.rows = rows;
        exact = new ExactSolution(problem, numerical.solution());
        comparison = new Comparison(problem, exact, numerical.solution(), rows, end);
        // A wrong formula can be right at every row, so times between them are probed too.
        DoubleStream probes =
                IntStream.range(0, PROBES).mapToDouble(k -> problem.start() + (end - problem.start()) * k / PROBES);
        times = DoubleStream.concat(Arrays.stream(rows), probes).sorted().toArray();
    }

    static Reference compute(Problem problem, Reference numerical, double[] rows, double end) {
        return new ExactReference(problem, numerical, rows, end).judge();
    }

    private Reference judge() {
        Optional<Departure> departure = departure();
        boolean unsettled = departure.isPresent()
                || !(numerical.errorEstimate() <= numerical.target())
                || comparison.unconfirmed().isPresent();
        if (unsettled && !problem.isFractional() && Arrays.stream(times).allMatch(exact::holdsAt)) {
            return bySubstitution(departure);
        }
        List<String> warnings = Stream.of(
                        exact.failure(),
                        departure.map(this::fault).or(() -> comparison.disagreement(numerical.target())),
                        gap(),
                        comparison.unconfirmed())
                .flatMap(Optional::stream)
                .toList();
        return new Reference(
                METHOD,
                GIVEN + "It is checked against a numerical solution (" + numerical.method() + ").",
                exact,
                numerical.target(),
                comparison.errorEstimate(),
                comparison.errorBounds(),
                warnings);
    }

    /** The formulas solve the model where the numerical solution is in doubt, so only their rounding is left. */
    private Reference bySubstitution(Optional<Departure> departure) {
        double[] scales = largest(rows, exact::at);
        double[] rounding = largest(rows, exact::roundingErrors);
        Optional<String> ambiguity = departure.map(found -> "The exact formula for " + found.state
                + " solves the model: " + found.describe("a numerical solution gives")
                + " The model is unstable, or has more than one solution from these initial values.");
        return new Reference(
                METHOD,
                GIVEN + "No numerical solution confirms it, but it satisfies the equations and the initial values.",
                exact,
                numerical.target(),
                IntStream.range(0, scales.length)
                        .mapToDouble(i -> Comparison.share(rounding[i], scales[i]))
                        .max()
                        .orElseThrow(),
                t -> Arrays.stream(exact.roundingErrors(t))
                        .map(error -> ExactSolution.LEEWAY * error)
                        .toArray(),
                Stream.concat(exact.failure().stream(), ambiguity.stream()).toList());
    }

    private Optional<Departure> departure() {
        double[] scales = largest(times, numerical.solution()::at);
        for (double t : times) {
            double[] claimed = exact.at(t);
            double[] computed = numerical.solution().at(t);
            for (int i = 0; i < claimed.length; i++) {
                double excess = Math.abs(claimed[i] - computed[i]) - numerical.target() * scales[i];
                if (excess > 0
                        && excess
                                > exact.roundingErrors(t)[i]
                                        + numerical.errorBounds().apply(t)[i]) {
                    return Optional.of(new Departure(problem.states().get(i), t, claimed[i], computed[i]));
                }
            }
        }
        return Optional.empty();
    }

    private String fault(Departure departure) {
        return "The exact formula for " + departure.state + " does not solve the model: "
                + departure.describe(departure.t == problem.start() ? "the initial value is" : "the equations give")
                + " Correct the formula or remove it: every error is measured against it.";
    }

    /** The first time after the start at which a formula has no value although the solution has one. */
    private Optional<String> gap() {
        for (double t : times) {
            double[] claimed = exact.formulasAt(t);
            for (int i = 0; i < claimed.length; i++) {
                if (t > problem.start() && !Double.isFinite(claimed[i]) && Double.isFinite(exact.at(t)[i])) {
                    return Optional.of(
                            "The exact formula for " + problem.states().get(i) + " has no value at t = "
                                    + Decimals.text(t, 6) + ". The numerical solution stands in wherever it has none.");
                }
            }
        }
        return Optional.empty();
    }

    /** Each state's largest finite size at some times. */
    private double[] largest(double[] at, DoubleFunction<double[]> function) {
        double[] largest = new double[problem.dimension()];
        for (double t : at) {
            double[] values = function.apply(t);
            Arrays.setAll(largest, i -> Math.abs(values[i]) > largest[i] ? Math.abs(values[i]) : largest[i]);
        }
        return largest;
    }
}
