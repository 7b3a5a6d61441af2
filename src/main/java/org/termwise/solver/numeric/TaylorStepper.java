package org.termwise.solver.numeric;

import org.jspecify.annotations.Nullable;
import org.termwise.expr.tape.Tape;
import org.termwise.series.TaylorJet;

/**
 * Taylor steps with the order and size of Jorba and Zou (2005). Their rule trusts the last two coefficients, which may
 * vanish, and a series can run on through the branch point of a root. So each polynomial must also satisfy the equation
 * where its step ends, and inside it too if a pulse could lie there. Where f has no Taylor series, DOP853 takes the step.
 */
final class TaylorStepper implements Stepper {
    private static final int LOWEST_ORDER = 6;
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 1000;

    /** An overflowing expansion is tried again in a unit so much smaller, at most so many times. */
    private static final double RESCALING = 1e-9;

    private static final int RESCALINGS = 2;

    /** An irrational share of the step, where a model is unlikely to have a zero. */
    private static final double INNER_POINT = 0.6180339887498949;

    private final Rates rates;
    private final Tolerance tolerance;
    private final int order;
    private final TaylorJet jet;
    private final long jetCost;
    private final boolean autonomous;
    private final double[] slope;
    private @Nullable Stepper fallback;
    private @Nullable Node expanded;
    private double unit;
    private boolean hasSeries;

    TaylorStepper(Rates rates, Tolerance tolerance) {
        this.rates = rates;
        this.tolerance = tolerance;
        order = Math.max(LOWEST_ORDER, (int) Math.ceil(1 - StrictMath.log(tolerance.relative()) / 2));
        jet = new TaylorJet(rates.tape(), order);
        jetCost = 2L * order * rates.tape().size();
        autonomous = !readsTime(rates.tape());
        slope = new double[rates.dimension()];
    }

    private static boolean readsTime(Tape tape) {
        boolean[] withTime = tape.slotsWithTime();
        for (int output : tape.outputs()) {
            if (withTime[output]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Step step(Node from, double limit, double least) {
        if (!expand(from)) {
            return fallback().step(from, limit, least);
        }
        double size = unit * SAFETY * Math.min(reach(order - 1), reach(order));
        while (size >= least) {
            double to = Math.min(from.t() + size, limit);
            double h = to - from.t();
            double[] increment = increment(from, to);
            if (satisfiesEquation(from, to, increment)
                    && ((autonomous && hasTail()) || satisfiesEquationInside(from, h))) {
                return new Step(to, increment, size);
            }
            size = Math.min(size, h) / 2;
        }
        return fallback().step(from, Math.min(limit, from.t() + least), least);
    }

    @Override
    public double[] increment(Node from, double t) {
        if (!expand(from)) {
            return fallback().increment(from, t);
        }
        double s = (t - from.t()) / unit;
        double[] increment = new double[slope.length];
        for (int i = 0; i < increment.length; i++) {
            double[] c = jet.slot(i);
            double sum = 0;
            for (int k = order; k > 0; k--) {
                sum = (sum + c[k]) * s;
            }
            increment[i] = sum;
        }
        return increment;
    }

    /** Leaves the expansion at a node in the jet, and tells whether there is one. */
    @SuppressWarnings("ReferenceEquality") // The very same node is asked about many times in a row.
    private boolean expand(Node from) {
        if (from != expanded) {
            expanded = from;
            hasSeries = false;
            for (int attempt = 0; attempt <= RESCALINGS && !hasSeries; attempt++) {
                unit = attempt == 0 ? from.size() : unit * RESCALING;
                rates.work().add(jetCost);
                jet.expandSolution(from.t(), from.y(), unit);
                hasSeries = isFinite();
            }
        }
        return hasSeries;
    }

    private boolean isFinite() {
        for (int i = 0; i < slope.length; i++) {
            if (!Vectors.isFinite(jet.slot(i))) {
                return false;
            }
        }
        return true;
    }

    /** The step, in units, at which term k of some state reaches the tolerance. */
    private double reach(int k) {
        double smallest = Double.POSITIVE_INFINITY;
        double reach = MOST_GROWTH;
        for (int i = 0; i < slope.length; i++) {
            double[] c = jet.slot(i);
            double room = tolerance.allowed(c[0]) / Math.abs(c[k]);
            if (c[0] != 0) {
                smallest = Math.min(smallest, room);
            } else if (c[k] != 0) {
                reach = Math.min(reach, Math.max(root(room, k), reachFromZero(c, k)));
            }
        }
        return Math.min(reach, root(smallest, k));
    }

    /** A state at zero is as large as its leading term. */
    private double reachFromZero(double[] c, int k) {
        for (int j = 1; j < k; j++) {
            if (c[j] != 0) {
                return root(tolerance.relative() * Math.abs(c[j] / c[k]), k - j);
            }
        }
        return 0;
    }

    private static double root(double x, int degree) {
        return StrictMath.exp(StrictMath.log(x) / degree);
    }

    /** Whether the last two coefficients of every state say something about those left out. */
    private boolean hasTail() {
        for (int i = 0; i < slope.length; i++) {
            if (jet.slot(i)[order] == 0 && jet.slot(i)[order - 1] == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean satisfiesEquationInside(Node from, double h) {
        double t = from.t() + INNER_POINT * h;
        return satisfiesEquation(from, t, increment(from, t));
    }

    /** A first neglected term of size E leaves a defect y' − f of about (order + 1)·E/h. */
    private boolean satisfiesEquation(Node from, double t, double[] increment) {
        double h = t - from.t();
        double s = h / unit;
        double[] y = from.plus(increment);
        rates.evaluate(t, y, slope);
        double[] noise = null;
        for (int i = 0; i < y.length; i++) {
            double[] c = jet.slot(i);
            double change = 0;
            for (int k = order; k > 0; k--) {
                change = (change + k * c[k]) * s;
            }
            double excess = Math.abs(change - h * slope[i]) - 2 * (order + 1) * tolerance.allowed(c[0], y[i]);
            if (!(excess <= 0)) {
                noise = noise == null ? rates.noise(t, y) : noise;
                if (!(excess <= 8 * h * noise[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    private Stepper fallback() {
        if (fallback == null) {
            fallback = Scheme.DOP853.stepper(rates, tolerance);
        }
        return fallback;
    }
}
