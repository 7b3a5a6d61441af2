package org.termwise.solver.numeric;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * An explicit Runge-Kutta method with an estimate of its error. The Dormand-Prince tableaux and estimates are those of
 * Hipparchus. Its step loop is not used, since it cannot retry a step that leaves the domain of f.
 */
sealed interface EmbeddedPair {

    Tableau tableau();

    /** The power of the step in the error estimate. */
    int errorOrder();

    /** The estimated error of a step with these stage slopes, in units of what each state is allowed. */
    double error(double[][] slopes, double[] allowed, double h);

    /** Fehlberg's 4(5) pair (1969). The fourth-order formula advances the solution, as in the original. */
    final class Fehlberg implements EmbeddedPair {
        private static final double[] ERROR = {1 / 360.0, 0, -128 / 4275.0, -2197 / 75240.0, 1 / 50.0, 2 / 55.0};

        @Override
        public Tableau tableau() {
            return new Tableau(
                    new double[] {1 / 4.0, 3 / 8.0, 12 / 13.0, 1, 1 / 2.0},
                    new double[][] {
                        {1 / 4.0},
                        {3 / 32.0, 9 / 32.0},
                        {1932 / 2197.0, -7200 / 2197.0, 7296 / 2197.0},
                        {439 / 216.0, -8, 3680 / 513.0, -845 / 4104.0},
                        {-8 / 27.0, 2, -3544 / 2565.0, 1859 / 4104.0, -11 / 40.0}
                    },
                    new double[] {25 / 216.0, 0, 1408 / 2565.0, 2197 / 4104.0, -1 / 5.0, 0});
        }

        @Override
        public int errorOrder() {
            return 5;
        }

        @Override
        public double error(double[][] slopes, double[] allowed, double h) {
            double largest = 0;
            for (int i = 0; i < allowed.length; i++) {
                double sum = 0;
                for (int stage = 0; stage < ERROR.length; stage++) {
                    sum += ERROR[stage] * slopes[stage][i];
                }
                largest = Math.max(largest, Math.abs(h * sum) / allowed[i]);
            }
            return largest;
        }
    }

    /** Dormand and Prince's 5(4) pair (1980). A relative tolerance of 1 makes Hipparchus divide by what we pass. */
    final class DormandPrince5 extends DormandPrince54Integrator implements EmbeddedPair {
        DormandPrince5(int dimension) {
            super(0, 1, 0, 1);
            sanityChecks(new ODEState(0, new double[dimension]), 1);
        }

        @Override
        public Tableau tableau() {
            return Tableau.of(this, 7);
        }

        @Override
        public int errorOrder() {
            return 5;
        }

        @Override
        public double error(double[][] slopes, double[] allowed, double h) {
            return estimateError(slopes, allowed, allowed, h);
        }
    }

    /** DOP853 (Hairer, Nørsett and Wanner 1993). */
    final class DormandPrince8 extends DormandPrince853Integrator implements EmbeddedPair {
        DormandPrince8(int dimension) {
            super(0, 1, 0, 1);
            sanityChecks(new ODEState(0, new double[dimension]), 1);
        }

        @Override
        public Tableau tableau() {
            return Tableau.of(this, 12);
        }

        @Override
        public int errorOrder() {
            return 8;
        }

        @Override
        public double error(double[][] slopes, double[] allowed, double h) {
            return estimateError(slopes, allowed, allowed, h);
        }
    }
}
