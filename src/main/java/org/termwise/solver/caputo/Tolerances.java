package org.termwise.solver.caputo;

/** The error allowed in each state. It is relative to the state's present size, so that a seed of 1e-9 grows true. */
final class Tolerances {
    /** The memory holds a state's past, so rounding errors stay as large as the state has ever made them. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final double relative;
    private final double[] floors;
    private final double[] peaks;

    Tolerances(double relative, double[] initial) {
        this.relative = relative;
        floors = new double[initial.length];
        peaks = new double[initial.length];
        reach(initial);
    }

    double allowed(int state, double size) {
        return relative * Math.max(size, floors[state]) + rounding(state);
    }

    /** The error that the memory of a state may hold by rounding alone. */
    double rounding(int state) {
        return ROUNDING * peaks[state] + 1e-290;
    }

    double[] allowed(double[] y) {
        double[] errors = new double[peaks.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = allowed(i, Math.abs(y[i]));
        }
        return errors;
    }

    /** Notes values that the solution has taken. */
    void reach(double[] y) {
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(y[i]));
        }
    }

    /** Whether some state has been zero all along, and so has no size to measure errors by. */
    boolean lacksScale() {
        for (int i = 0; i < peaks.length; i++) {
            if (peaks[i] == 0 && floors[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Gives such states the size that a trial cell shows they will soon have, where it shows that clearly. */
    void expect(Cell trial) {
        for (int i = 0; i < peaks.length; i++) {
            double size = Math.abs(trial.values()[i][0]);
            if (peaks[i] == 0 && floors[i] == 0 && GaussRule.tail(trial.values()[i]) < 0.1 * size) {
                floors[i] = size;
            }
        }
    }
}
