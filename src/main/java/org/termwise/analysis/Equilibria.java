package org.termwise.analysis;

import java.util.List;
import org.termwise.analysis.numeric.Eigenvalue;

/**
 * The non-negative equilibria that a numerical search found.
 *
 * @param points the disease-free state first, if there is one
 * @param conserved the number of independent weighted totals that never change; the search keeps their initial values
 * @param more whether the search found more than are listed, or ran out of work
 */
public record Equilibria(List<Equilibrium> points, int conserved, boolean more) {

    /**
     * A point at rest.
     *
     * @param isolated false if there are other equilibria arbitrarily near, with the same conserved totals
     * @param eigenvalues those of the Jacobian; none where it does not exist
     */
    public record Equilibrium(double[] point, boolean isolated, List<Eigenvalue> eigenvalues, Stability stability) {}

    public enum Stability {
        /** Asymptotically, among the points with the same conserved totals. */
        STABLE,
        UNSTABLE,
        /** An eigenvalue lies on the edge of the stable region, or too near to tell. */
        CRITICAL,
        /** The right-hand side is not smooth at the point. */
        NOT_SMOOTH,
        /** The criterion needs one order for all states. */
        MIXED_ORDERS
    }
}
