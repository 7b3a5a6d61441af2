package org.termwise.report.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.report.Samples;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.series.PowerSeries;
import org.termwise.solver.series.SeriesSolution;

/**
 * How a series solver converges on one parameter set.
 *
 * @param approximations the lower orders over the window: the span, or its first part if the series soon fails
 * @param reference the states at the times of the window
 * @param errors the error of each of those orders, up to a few times
 * @param norms the largest size, over the states and up to {@code normsUntil}, of what each step adds
 * @param residuals the size of D^α y − f(t, y) for the partial sum, over the window
 */
public record Convergence(
        TrustedSpan trust,
        Approximations approximations,
        double[][] reference,
        List<Errors> errors,
        double[] norms,
        double normsUntil,
        Samples residuals) {
    private static final int MOST_INTERVALS = 96;
    private static final int FEWEST_INTERVALS = 8;

    /** Very long series are sampled at fewer times, to stay near this many evaluated terms. */
    private static final int TERM_BUDGET = 4_000_000;

    /** Iterates that differ by less than this share differ by rounding error, whose ratios mean nothing. */
    private static final double ROUNDING = 1e-13;

    /** The window ends at this multiple of the trusted time, which leaves room to see each order peel away. */
    private static final int WINDOW = 6;

    /**
     * The largest error from the start up to a time, for each order.
     *
     * @param shares as a share of that state's largest reference value
     */
    public record Errors(double until, double[] shares) {}

    /** Empty unless the solver is a series method that gave a series. */
    public static Optional<Convergence> of(SetReport set, SolverReport solver, double accuracy) {
        Problem problem = set.problem();
        double start = problem.start();
        double end = set.grid()[set.grid().length - 1];
        if (!(solver.solution() instanceof SeriesSolution solution) || end == start) {
            return Optional.empty();
        }
        TrustedSpan trust = TrustedSpan.of(set, solution, accuracy);
        double reach = Decimals.rounded(WINDOW * (trust.until() - start), 1).doubleValue();
        double windowEnd = reach > 0 && !solution.isMultistage() ? Math.min(end, start + reach) : end;
        int intervals = intervals(solution);
        double[] times = even(start, windowEnd, intervals);
        Approximations approximations = solution.isMultistage()
                ? Approximations.ofReruns(solver, problem, end, times)
                : Approximations.ofPartialSums(solution, start, times);
        double[][] reference =
                Arrays.stream(times).mapToObj(set.reference().solution()::at).toArray(double[][]::new);
        Yardstick yardstick = new Yardstick(set);
        List<Errors> errors = IntStream.of(intervals / 8, intervals / 2, intervals)
                .mapToObj(last -> errors(approximations, reference, last, yardstick))
                .toList();
        double normsUntil = solution.stageEnd(start);
        return Optional.of(new Convergence(
                trust,
                approximations,
                reference,
                errors,
                norms(solution, even(0, normsUntil - start, intervals)),
                normsUntil,
                residuals(problem, solution, times)));
    }

    /** ‖yₖ‖ over the last norm before it that is not 0, as every other is for tan t; NaN if there is none, or yₖ is 0. */
    public double ratio(int k) {
        for (int before = k - 1; before >= 0 && norms[k] != 0; before--) {
            if (norms[before] != 0) {
                return norms[k] / norms[before];
            }
        }
        return Double.NaN;
    }

    /** A multiple of eight. */
    private static int intervals(SeriesSolution solution) {
        int terms = IntStream.rangeClosed(0, solution.order())
                .flatMap(k -> solution.step(k).stream().mapToInt(PowerSeries::size))
                .sum();
        return Math.max(FEWEST_INTERVALS, Math.min(MOST_INTERVALS, TERM_BUDGET / (terms + 1)) / 8 * 8);
    }

    private static double[] even(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> i == intervals ? to : from + (to - from) * i / intervals)
                .toArray();
    }

    private static Errors errors(Approximations approximations, double[][] reference, int last, Yardstick yardstick) {
        double[] shares = new double[approximations.orders().length];
        for (int k = 0; k < shares.length; k++) {
            for (int i = 0; i <= last; i++) {
                shares[k] = Math.max(
                        shares[k], yardstick.largestShare(approximations.values()[k][i], reference[i]));
            }
        }
        return new Errors(approximations.times()[last], shares);
    }

    private static double[] norms(SeriesSolution solution, double[] taus) {
        double[] norms = new double[solution.order() + 1];
        double largest = 0;
        for (int k = 0; k < norms.length; k++) {
            for (double tau : taus) {
                for (double value : solution.correction(k, tau)) {
                    norms[k] = Math.max(norms[k], Math.abs(value));
                }
            }
            largest = Math.max(largest, norms[k]);
            if (solution.iterates() && norms[k] < ROUNDING * largest) {
                norms[k] = 0;
            }
        }
        return norms;
    }

    /** The residual peaks at the end of each stage. Even samples of many stages would show only aliasing. */
    private static Samples residuals(Problem problem, SeriesSolution solution, double[] window) {
        double[] times = solution.stages() > FEWEST_INTERVALS
                ? Arrays.stream(window).map(solution::stageEnd).distinct().toArray()
                : window;
        double[][] byTime = solution.residuals(times);
        double[][] byState = new double[problem.dimension()][times.length];
        for (int state = 0; state < byState.length; state++) {
            for (int i = 0; i < times.length; i++) {
                byState[state][i] = Math.abs(byTime[i][state]);
            }
        }
        return new Samples(times, byState);
    }
}
