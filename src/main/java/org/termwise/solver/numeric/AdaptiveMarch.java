package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Takes adaptive steps with the switches held, ends a step where one flips, and forces its way past singular points. */
final class AdaptiveMarch implements March {
    /** The shortest step, as a share of the span times the tolerance. It matters only near t = 0. */
    private static final double LEAST_SHARE = 1e-50;

    private static final int LEAST_ULPS = 16;

    /** A step away from an infinite slope is so many shortest steps long, so that ordinary ones can follow it. */
    private static final int ESCAPE = 1024;

    private static final int MOST_REGIMES_KEPT = 16;

    private final Scheme scheme;
    private final Tolerance tolerance;
    private final Rates rates;
    private final Switches switches;
    private final double start;
    private final double end;
    private final Map<Mode, Regime> regimes = new HashMap<>();

    /** The model with every switch held on one branch. */
    private record Regime(Stepper stepper, @Nullable Lookout lookout) {
        OptionalDouble firstExit(Node from, @Nullable Step step) {
            return step == null || lookout == null ? OptionalDouble.empty() : lookout.firstExit(from, step.time());
        }

        boolean admits(Node node) {
            return lookout == null || lookout.admits(node);
        }
    }

    AdaptiveMarch(Scheme scheme, Tolerance tolerance, Rates rates, double start, double end) {
        this.scheme = scheme;
        this.tolerance = tolerance;
        this.rates = rates;
        this.start = start;
        this.end = end;
        switches = new Switches(rates);
    }

    /** The first step is a tenth of the time in which the states would change by their own size. */
    Node first(double[] y) {
        double span = end - start;
        double timeScale = Vectors.largest(y) / Vectors.largest(rates.at(start, y));
        double size = (timeScale > 0 ? Math.min(timeScale, span) : span) / 10;
        return Node.first(start, y, Math.max(size, least(start)), switches.modeAt(start, y));
    }

    private double least(double t) {
        return Math.max(LEAST_ULPS * Math.ulp(t), LEAST_SHARE * Math.min(tolerance.relative(), 1e-6) * (end - start));
    }

    @Override
    public Node next(Node from) {
        Regime regime = regime(from.mode());
        double least = least(from.t());
        Step step = switches.areDefinedAt(from.t(), from.y()) ? regime.stepper.step(from, end, least) : null;
        OptionalDouble exit = regime.firstExit(from, step);
        if (exit.isPresent()) {
            // The shorter step needs error control of its own: the longer one may have missed a pulse.
            step = regime.stepper.step(from, exit.getAsDouble(), least);
        }
        Node next = step == null ? force(from, least) : from.after(step);
        return exit.isPresent() || next.forced() ? switched(next) : next;
    }

    /** The node in the mode that holds from there on: a slide if both sides of a threshold push towards it. */
    private Node switched(Node node) {
        Mode beyond = switches.modeAt(node.t(), node.y());
        Node sliding = node.on(node.mode().between(beyond));
        boolean slides = !node.mode().slides()
                && switches.canSlide(sliding.mode())
                && regime(sliding.mode()).admits(sliding);
        return slides ? sliding : node.on(beyond);
    }

    /** A step without error control, where none with it succeeds. */
    private Node force(Node from, double least) {
        boolean regular = Vectors.isFinite(rates.at(from.t(), from.y()));
        double to = Math.min(from.t() + (regular ? least : ESCAPE * least), end);
        double[] y = regular ? byMidpoint(from, to) : byPowerLaw(from, to);
        return new Node(from.index() + 1, to, y, new double[y.length], 2 * least(to), from.mode(), true);
    }

    private double[] byMidpoint(Node from, double to) {
        double h = to - from.t();
        double[] slope = rates.at(from.t() + h / 2, from.y());
        double[] y = new double[slope.length];
        Arrays.setAll(y, i -> from.y()[i] + h * slope[i]);
        if (!Vectors.isFinite(rates.at(to, y))) {
            // A state under a root can run out in finite time. It stops at zero.
            Arrays.setAll(y, i -> Math.signum(y[i]) * Math.signum(from.y()[i]) < 0 ? 0 : y[i]);
        }
        return y;
    }

    /** Integrates each slope as c·τᵖ, which suits 1/√t, log t and sin(t)/t. From p = −1 down there is no integral. */
    private double[] byPowerLaw(Node from, double to) {
        double h = to - from.t();
        double[] near = rates.at(to, from.y());
        double[] far = rates.at(to + h, from.y());
        double[] y = new double[near.length];
        for (int i = 0; i < y.length; i++) {
            double ratio = far[i] / near[i];
            double p = ratio > 0 ? StrictMath.log(ratio) / StrictMath.log(2) : 0;
            y[i] = p > -0.999 ? from.y()[i] + h * near[i] / (p + 1) : Double.NaN;
        }
        return y;
    }

    @Override
    public double[] between(Node from, Node to, double t) {
        if (to.forced()) {
            double share = (t - from.t()) / (to.t() - from.t());
            double[] y = new double[from.y().length];
            Arrays.setAll(y, i -> from.y()[i] + share * (to.y()[i] - from.y()[i]));
            return y;
        }
        return from.plus(regime(from.mode()).stepper.increment(from, t));
    }

    private Regime regime(Mode mode) {
        Regime regime = regimes.get(mode);
        if (regime == null) {
            if (regimes.size() == MOST_REGIMES_KEPT) {
                regimes.clear();
            }
            rates.work().add(100L * rates.tape().size());
            Switches.Held held = switches.heldIn(mode);
            Stepper stepper = scheme.stepper(held.rates(), tolerance);
            regime = new Regime(stepper, held.watches().isEmpty() ? null : new Lookout(held, stepper, tolerance));
            regimes.put(mode, regime);
        }
        return regime;
    }
}
