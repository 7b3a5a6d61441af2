package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Takes adaptive steps with the switches held, ends a step where one flips, and nudges past singular points. */
final class AdaptiveMarch implements March {
    /** The shortest step, as a share of the span times the tolerance. It matters only near t = 0. */
    private static final double LEAST_SHARE = 1e-20;

    private static final int LEAST_ULPS = 16;
    private static final int MOST_REGIMES_KEPT = 16;

    private final Scheme scheme;
    private final Tolerance tolerance;
    private final Rates rates;
    private final Switches switches;
    private final double start;
    private final double end;
    private final Map<BitSet, Regime> regimes = new HashMap<>();

    /** The model with every switch held on one branch. */
    private record Regime(Stepper stepper, Lookout lookout) {}

    AdaptiveMarch(Scheme scheme, Tolerance tolerance, Rates rates, double start, double end) {
        this.scheme = scheme;
        this.tolerance = tolerance;
        this.rates = rates;
        this.start = start;
        this.end = end;
        switches = new Switches(rates.tape(), rates.work());
    }

    /** The first step is a tenth of the time in which the states would change by their own size. */
    Node first(double[] y) {
        double span = end - start;
        double timeScale = Vectors.largest(y) / Vectors.largest(rates.at(start, y));
        double size = (timeScale > 0 ? Math.min(timeScale, span) : span) / 10;
        return Node.first(start, y, Math.max(size, least(start)), switches.branchesAt(start, y));
    }

    private double least(double t) {
        return Math.max(LEAST_ULPS * Math.ulp(t), LEAST_SHARE * Math.min(tolerance.relative(), 1e-6) * (end - start));
    }

    @Override
    public Node next(Node from) {
        Regime regime = regime(from.branches());
        double least = least(from.t());
        Step step = switches.areDefinedAt(from.t(), from.y()) ? regime.stepper.step(from, end, least) : null;
        OptionalDouble exit = step == null ? OptionalDouble.empty() : regime.lookout.firstExit(from, step.time());
        if (exit.isPresent()) {
            // The shorter step needs error control of its own: the longer one may have missed a pulse.
            step = regime.stepper.step(from, exit.getAsDouble(), least);
        }
        Node next = step == null ? nudge(from, Math.min(from.t() + least, end)) : from.after(step);
        return exit.isPresent() || next.forced() ? next.on(switches.branchesAt(next.t(), next.y())) : next;
    }

    /** The shortest step, with the slope at its middle time, which exists even where sqrt(t) or t·log(t) starts. */
    private Node nudge(Node from, double to) {
        double h = to - from.t();
        double[] slope = rates.at(from.t() + h / 2, from.y());
        double[] y = new double[slope.length];
        Arrays.setAll(y, i -> from.y()[i] + h * slope[i]);
        if (!Vectors.isFinite(rates.at(from.t(), from.y())) && hasPole(from, h, slope)) {
            Arrays.fill(y, Double.NaN);
        } else if (!Vectors.isFinite(rates.at(to, y))) {
            // A state under a root can run out in finite time. It stops at zero.
            Arrays.setAll(y, i -> Math.signum(y[i]) * Math.signum(from.y()[i]) < 0 ? 0 : y[i]);
        }
        return new Node(from.index() + 1, to, y, new double[y.length], 2 * least(to), from.branches(), true);
    }

    /** Whether a slope falls off as fast as 1/t, so that it has no integral from the node. */
    private boolean hasPole(Node from, double h, double[] near) {
        double[] far = rates.at(from.t() + 512 * h, from.y());
        return IntStream.range(0, far.length).anyMatch(i -> far[i] != 0 && Math.abs(near[i] / far[i]) > 1000);
    }

    @Override
    public double[] between(Node from, Node to, double t) {
        if (to.forced()) {
            double share = (t - from.t()) / (to.t() - from.t());
            double[] y = new double[from.y().length];
            Arrays.setAll(y, i -> from.y()[i] + share * (to.y()[i] - from.y()[i]));
            return y;
        }
        return from.plus(regime(from.branches()).stepper.increment(from, t));
    }

    private Regime regime(BitSet branches) {
        Regime regime = regimes.get(branches);
        if (regime == null) {
            if (regimes.size() == MOST_REGIMES_KEPT) {
                regimes.clear();
            }
            rates.work().add(100L * rates.tape().size());
            Rates held = new Rates(switches.heldOn(branches), rates.work());
            Stepper stepper = scheme.stepper(held, tolerance);
            regime = new Regime(stepper, new Lookout(rates.tape(), held, stepper));
            regimes.put(branches, regime);
        }
        return regime;
    }
}
