package org.termwise.solver.numeric;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.ButcherArrayProvider;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.EulerIntegrator;

/** The Butcher tableau of an explicit method. As in Hipparchus, c and a leave out the first stage. */
record Tableau(double[] c, double[][] a, double[] b) {

    static Tableau euler() {
        return of(new EulerIntegrator(1), 1);
    }

    static Tableau classical() {
        return of(new ClassicalRungeKuttaIntegrator(1), 4);
    }

    /** The first stages of one of Hipparchus's methods; any others serve only its interpolation. */
    static Tableau of(ButcherArrayProvider method, int stages) {
        return new Tableau(method.getC(), method.getA(), Arrays.copyOf(method.getB(), stages));
    }

    int stages() {
        return b.length;
    }
}
