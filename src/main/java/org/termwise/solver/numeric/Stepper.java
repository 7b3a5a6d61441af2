package org.termwise.solver.numeric;

import org.jspecify.annotations.Nullable;

/** An adaptive one-step method on rates without switches. Its answers depend on the arguments alone. */
interface Stepper {

    /** A step within the tolerance that ends at or before {@code limit}; null if even one of size {@code least} fails. */
    @Nullable
    Step step(Node from, double limit, double least);

    /** The change of the states from a node to a time within its accepted step. */
    double[] increment(Node from, double t);
}
