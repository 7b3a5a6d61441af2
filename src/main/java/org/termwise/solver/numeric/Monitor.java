package org.termwise.solver.numeric;

import java.util.Optional;
import org.termwise.model.Problem;

/** Follows an adaptive solution step by step, and says when and why it cannot go on. */
final class Monitor {
    private static final int MOST_FORCED_STEPS = 2000;
    private static final int MOST_QUICK_SWITCHES = 200;

    /** A slope is unbounded if it would, in the time since the last restart, move its state by so many times its size. */
    private static final double STEEP = 1e5;

    /** In units of the last place of the time elapsed. Nearer to a pole, rounding could carry a step across it. */
    private static final int TINY_STEP = 4096;

    /** The time of a blow-up is known to about this share of the time elapsed. */
    private static final double BLOW_UP_MARGIN = 1e-12;

    private final Problem problem;
    private final double end;
    private final Rates rates;
    private final AdaptiveSolver solver;
    private final double[] peaks;
    private double restart;
    private int forcedSteps;
    private int quickSwitches;

    Monitor(Problem problem, double end, Rates rates, AdaptiveSolver solver) {
        this.problem = problem;
        this.end = end;
        this.rates = rates;
        this.solver = solver;
        peaks = new double[problem.dimension()];
        restart = problem.start();
    }

    /** Why the step between these nodes must not be taken, if there is a reason. */
    Optional<Stop> inspect(Node from, Node to) {
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(from.y()[i]));
        }
        forcedSteps = to.forced() ? forcedSteps + 1 : 0;
        Optional<Stop> blowUp = to.forced() || isTiny(to) ? blowUp(from, to) : Optional.empty();
        if (blowUp.isPresent()) {
            return blowUp;
        } else if (!(to.largest() < Stop.HUGE)) {
            return Optional.of(noValue(from));
        } else if (rates.work().isExhausted()) {
            return Optional.of(limit(from, to));
        } else if (forcedSteps > MOST_FORCED_STEPS) {
            return Optional.of(stall(from));
        }
        return to.mode().equals(from.mode()) ? Optional.empty() : chatter(to);
    }

    private boolean isTiny(Node node) {
        return node.size() < TINY_STEP * Math.ulp(node.t() - problem.start());
    }

    private Stop noValue(Node from) {
        if (from.largest() > Math.sqrt(Stop.HUGE)) {
            return Stop.at(
                    Stop.Cause.OVERFLOW,
                    from.t(),
                    "The solution overflows after %s: it outgrows the largest number that a computer holds. "
                            + "Shorten the time span or check the signs in the model.");
        }
        return Stop.at(
                Stop.Cause.UNDEFINED,
                from.t(),
                "The solution ends at %s, where the right-hand side stops having a value. "
                        + "Look for a division by zero, or a root or logarithm of a negative number.");
    }

    private Stop limit(Node from, Node to) {
        String advice = "Loosen the tolerance or shorten the time span.";
        if (solver.whenStiff().isPresent()) {
            // The study has no say in the tolerance of the reference.
            advice = "Shorten the time span.";
        } else if (solver.scheme() != Scheme.RADAU5 && (to.t() - from.t()) * rates.fastest(from) > 2) {
            advice = "The model is stiff: use radau.";
        }
        return Stop.at(
                Stop.Cause.LIMIT,
                from.t(),
                "The solver reached its work limit at %s, after " + from.index() + " steps. " + advice);
    }

    private static Stop stall(Node from) {
        return Stop.at(
                Stop.Cause.STALL,
                from.t(),
                "The step fell to the limit of double precision at %s. "
                        + "The model is singular there, or changes too fast for times of this size.");
    }

    /** Whether the steps have become tiny because some slope is out of all proportion to its state. */
    private Optional<Stop> blowUp(Node from, Node to) {
        double[] slopes = rates.at(from.t(), from.y());
        int steepest = 0;
        double pace = 0;
        for (int i = 0; i < peaks.length; i++) {
            if (peaks[i] > 0 && Math.abs(slopes[i]) / peaks[i] > pace) {
                steepest = i;
                pace = Math.abs(slopes[i]) / peaks[i];
            }
        }
        if (!(pace * (from.t() - restart) > STEEP)) {
            return Optional.empty();
        }
        double h = to.t() - from.t();
        boolean unbounded = Math.abs(from.y()[steepest]) == peaks[steepest] && pace * h > 1e-4;
        String what = (unbounded ? "" : "the slope of ") + problem.states().get(steepest);
        double margin = Math.max(BLOW_UP_MARGIN * (from.t() - problem.start()), 8 * h);
        return Optional.of(Stop.at(
                Stop.Cause.BLOW_UP,
                Math.max(problem.start(), from.t() - margin),
                "The solution blows up at %s, where " + what + " grows without bound. It has no values from then on."));
    }

    private Optional<Stop> chatter(Node to) {
        double instant = Math.max(1e-9 * (to.t() - problem.start()), 1e-13 * (end - problem.start()));
        quickSwitches = to.t() - restart <= Math.max(instant, 64 * Math.ulp(to.t())) ? quickSwitches + 1 : 0;
        restart = to.t();
        if (quickSwitches <= MOST_QUICK_SWITCHES) {
            return Optional.empty();
        }
        return Optional.of(Stop.at(
                Stop.Cause.CHATTER,
                to.t(),
                "The solution ends at %s, where a switch flips back and forth without limit. "
                        + "Smooth it, for example by writing (1 + tanh(x/w))/2 with a small w "
                        + "for step(x)."));
    }
}
