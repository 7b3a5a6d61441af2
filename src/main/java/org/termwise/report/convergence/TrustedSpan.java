package org.termwise.report.convergence;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.termwise.expr.Decimals;
import org.termwise.report.SetReport;
import org.termwise.solver.Solution;
import org.termwise.solver.series.SeriesSolution;

/**
 * How long a solution stays within the study's accuracy, between the table's rows too.
 *
 * @param until a time up to which it does; rounded down unless it is the end of the span
 * @param state the state that leaves first, or else the one that comes nearest to leaving
 */
public record TrustedSpan(Limit limit, double until, int state) {
    private static final int BISECTIONS = 40;
    private static final MathContext SHOWN = new MathContext(3, RoundingMode.DOWN);

    /** What ends the trust. */
    public enum Limit {
        END_OF_SPAN,
        ERROR,
        /** A pole of a Padé approximant, which may be too narrow for any sample to show. */
        POLE,
        /** The reference has no later value to compare with. */
        END_OF_REFERENCE
    }

    static TrustedSpan of(SetReport set, SeriesSolution solution, double accuracy) {
        TrustedSpan span = bySamples(set, solution, accuracy);
        for (int state = 0; state < solution.approximants().size(); state++) {
            for (double pole : solution.poleTimes(state)) {
                if (pole < span.until()) {
                    span = new TrustedSpan(Limit.POLE, roundedDown(set.problem().start(), pole), state);
                }
            }
        }
        return span;
    }

    private static TrustedSpan bySamples(SetReport set, Solution solution, double accuracy) {
        Yardstick yardstick = new Yardstick(set);
        Solution reference = set.reference().solution();
        DoubleUnaryOperator error = t -> yardstick.largestShare(solution.at(t), reference.at(t));
        DoubleFunction<Integer> worstState = t -> yardstick.worstState(solution.at(t), reference.at(t));
        double start = set.problem().start();
        double[] times = DoubleStream.concat(
                        Arrays.stream(set.grid()), Arrays.stream(set.rows().times()))
                .sorted()
                .toArray();
        double good = start;
        double worstTime = start;
        double worstError = 0;
        for (double t : times) {
            double share = error.applyAsDouble(t);
            if (Double.isNaN(share)) {
                return new TrustedSpan(Limit.END_OF_REFERENCE, roundedDown(start, good), worstState.apply(worstTime));
            } else if (share > accuracy) {
                double bad = t;
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (good + bad) / 2;
                    if (error.applyAsDouble(middle) <= accuracy) {
                        good = middle;
                    } else {
                        bad = middle;
                    }
                }
                return new TrustedSpan(Limit.ERROR, roundedDown(start, good), worstState.apply(bad));
            } else if (share > worstError) {
                worstError = share;
                worstTime = t;
            }
            good = t;
        }
        return new TrustedSpan(Limit.END_OF_SPAN, good, worstState.apply(worstTime));
    }

    private static double roundedDown(double start, double time) {
        return Decimals.shortest(start)
                .add(Decimals.shortest(time - start).round(SHOWN))
                .doubleValue();
    }
}
