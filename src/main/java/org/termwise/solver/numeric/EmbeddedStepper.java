package org.termwise.solver.numeric;

import org.jspecify.annotations.Nullable;

/** Adaptive explicit Runge-Kutta steps. */
final class EmbeddedStepper implements Stepper {
    /** The error estimates magnify the rounding of the slopes by up to about this much. */
    private static final double NOISE_GAIN = 8;

    private final EmbeddedPair pair;
    private final Rates rates;
    private final Tolerance tolerance;
    private final RungeKutta method;

    EmbeddedStepper(EmbeddedPair pair, Rates rates, Tolerance tolerance) {
        this.pair = pair;
        this.rates = rates;
        this.tolerance = tolerance;
        method = new RungeKutta(pair.tableau(), rates);
    }

    @Override
    public @Nullable Step step(Node from, double limit, double least) {
        double[] noise = rates.noise(from.t(), from.y());
        return StepControl.step(from, limit, least, pair.errorOrder(), to -> attempt(from, to, noise));
    }

    private StepControl.Trial attempt(Node from, double to, double[] noise) {
        double h = to - from.t();
        double[] increment = method.increment(from, to);
        double[] y = from.plus(increment);
        if (!Vectors.isFinite(y) || !Vectors.isFinite(rates.at(to, y))) {
            return new StepControl.Trial(increment, Double.NaN);
        }
        double[] allowed = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            allowed[i] = tolerance.allowed(from.y()[i], y[i]) + NOISE_GAIN * h * noise[i];
        }
        return new StepControl.Trial(increment, pair.error(method.slopes(), allowed, h));
    }

    @Override
    public double[] increment(Node from, double t) {
        return method.increment(from, t);
    }
}
