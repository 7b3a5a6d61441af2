package org.termwise.solver.caputo;

/** How finely {@link Collocation} works: the nodes in a cell, and the relative size of the terms that it may drop. */
public enum Resolution {
    COARSE(12, 3e-11),
    FINE(16, 3e-13),
    FINEST(22, 1e-14);

    private final int nodes;
    private final double tolerance;

    Resolution(int nodes, double tolerance) {
        this.nodes = nodes;
        this.tolerance = tolerance;
    }

    public int nodes() {
        return nodes;
    }

    double tolerance() {
        return tolerance;
    }
}
