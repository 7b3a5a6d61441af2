package org.termwise.solver.numeric;

import org.termwise.expr.tape.Op;

/**
 * The range within which the argument of a function must stay during one step. For a switch that is one side of zero.
 * For a wave or an exponential it is a short stretch, so that no step can hide a whole period or a bell-shaped pulse.
 * A denominator may shrink only so far, for the same reason.
 *
 * @param noise the rounding error of the argument
 */
record Band(double low, double high, double noise) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** Short enough to meet the narrow peak of a high power of a sine. */
    private static final double WAVE = 1;

    private static final double E_FOLDS = 8;

    private static final double SHRINKING = 1000;

    /** Beyond these arguments exp leaves the range of doubles, and tanh is ±1. */
    private static final double EXP_RANGE = 700;

    private static final double TANH_RANGE = 20;

    /** One side of zero, which may be overstepped by {@code slack}. */
    static Band side(boolean nonNegative, double slack, double noise) {
        return nonNegative ? new Band(-slack, ANY, noise) : new Band(-ANY, Math.nextDown(slack), noise);
    }

    /** The band of a smooth function whose argument starts the step at x. */
    static Band around(Op op, double x, double noise) {
        if (!Double.isFinite(x)) {
            return new Band(-ANY, ANY, noise);
        }
        double falling = x > 0 ? Math.min(x, EXP_RANGE) - E_FOLDS : -ANY;
        double rising = Math.max(x, -EXP_RANGE) + E_FOLDS;
        return switch (op) {
            case DIVIDE, POWER -> denominator(x, noise);
            case EXP -> new Band(falling, rising, noise);
            case COSH -> new Band(falling, x < 0 ? rising : ANY, noise);
            case TANH ->
                new Band(
                        x < -TANH_RANGE ? -ANY : Math.min(x, TANH_RANGE) - WAVE,
                        x > TANH_RANGE ? ANY : Math.max(x, -TANH_RANGE) + WAVE,
                        noise);
            default -> new Band(x - WAVE, x + WAVE, noise);
        };
    }

    /** One that is about to pass through zero is let go. */
    private static Band denominator(double x, double noise) {
        double edge = x / SHRINKING;
        boolean free = Math.abs(edge) < Math.max(SHRINKING * noise, 1e-30);
        return new Band(free || x < 0 ? -ANY : edge, free || x > 0 ? ANY : edge, noise);
    }

    boolean holds(double x) {
        return isUnbounded() || (x >= low && x <= high);
    }

    private boolean isUnbounded() {
        return low == -ANY && high == ANY;
    }

    /** Whether equally spaced samples of a smooth argument leave no room for an unseen excursion from the band. */
    boolean isSettledBy(double[] samples) {
        double margin = ANY;
        double bend = 0;
        double leastRise = ANY;
        double leastFall = ANY;
        for (int i = 0; i < samples.length; i++) {
            margin = Math.min(margin, Math.min(samples[i] - low, high - samples[i]));
            if (i > 0) {
                leastRise = Math.min(leastRise, samples[i] - samples[i - 1]);
                leastFall = Math.min(leastFall, samples[i - 1] - samples[i]);
            }
            if (i > 1) {
                bend = Math.max(bend, Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]));
            }
        }
        boolean monotone = Math.max(leastRise, leastFall) > 2 * bend;
        return isUnbounded() || margin > 2 * bend || monotone || bend <= 4 * noise;
    }
}
