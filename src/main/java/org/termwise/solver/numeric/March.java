package org.termwise.solver.numeric;

/** The way from node to node. It is repeatable, so a {@link Trajectory} may forget nodes and find them again. */
interface March {

    Node next(Node from);

    /** The states at a time between two successive nodes. */
    double[] between(Node from, Node to, double t);
}
