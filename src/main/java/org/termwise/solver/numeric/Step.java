package org.termwise.solver.numeric;

/** An accepted step: where it ends, what it adds to the states, and the size to try next. */
record Step(double time, double[] increment, double nextSize) {}
