package org.termwise.report.convergence;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.termwise.expr.tape.Op;
import org.termwise.model.Problem;
import org.termwise.series.Decay;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** The radius of convergence of the solution's own series in τ^α, estimated from the decay of its coefficients. */
public final class Radius {
    private static final int MOST_COEFFICIENTS = 96;
    private static final int FEWEST_COEFFICIENTS = 12;
    private static final double UNDERFLOW = 1e-280;

    /** Two estimates in τ^α that differ by less than this share have settled. */
    private static final double SETTLED = 0.05;

    /** With twice the coefficients, the estimate in τ doubles for exp(τ) and grows by an eighth for exp(sin τ). */
    private static final double STILL_GROWING = 0.1;

    private Radius() {}

    /**
     * In τ; infinite if the coefficients fall faster than any geometric sequence. Empty if the equations switch, the
     * solution has no such series, or its coefficients show no clear trend.
     */
    public static OptionalDouble of(Problem problem) {
        if (problem.rates().has(Op.SELECT)) {
            return OptionalDouble.empty();
        }
        for (int order = MOST_COEFFICIENTS; order >= FEWEST_COEFFICIENTS; order /= 2) {
            List<PowerSeries> series = new SolverSpec(Method.DTM, Options.DEFAULTS.withOrder(order))
                    .solve(problem, problem.start())
                    .series();
            // A small radius makes the later coefficients overflow.
            if (!series.isEmpty()) {
                return smallest(series, problem.orders()[0], order);
            }
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble smallest(List<PowerSeries> series, double alpha, int order) {
        Estimate least = series.stream()
                .map(state -> estimate(state, alpha, order))
                .min(Comparator.comparingDouble(Estimate::radius))
                .orElseThrow();
        return least.clear() ? OptionalDouble.of(least.radius()) : OptionalDouble.empty();
    }

    private record Estimate(double radius, boolean clear) {
        static final Estimate UNLIMITED = new Estimate(Double.POSITIVE_INFINITY, true);
    }

    /** Coefficients like kᵇ/Rᵏ bias an estimate by b/k, which two estimates, at k and 2k, remove. */
    private static Estimate estimate(PowerSeries series, double alpha, int order) {
        double[] c = new double[order + 1];
        int last = 0;
        for (int k = 0; k <= order; k++) {
            double coefficient = series.coefficient(k * alpha);
            if (Math.abs(coefficient) > UNDERFLOW) {
                c[k] = coefficient;
                last = k;
            }
        }
        boolean underflows = Math.abs(c[last]) < Math.sqrt(UNDERFLOW);
        if (last == 0 || (last <= order / 2 && !underflows)) {
            return Estimate.UNLIMITED;
        }
        double early = Decay.balancingScale(c, last / 4, last / 2 + 1).orElse(Double.NaN);
        double late = Decay.balancingScale(c, last / 2, last + 1).orElse(Double.NaN);
        double growth = StrictMath.log(late / early);
        if (growth / alpha > STILL_GROWING) {
            return Estimate.UNLIMITED;
        } else if (Double.isNaN(growth)) {
            return new Estimate(Double.MAX_VALUE, false);
        }
        return new Estimate(StrictMath.pow(late * (late / early), 1 / alpha), Math.abs(growth) < SETTLED);
    }
}
