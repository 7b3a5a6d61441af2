package org.termwise.solver.series;

/** A series method, set up for one problem. For one thread. */
interface Scheme {

    /**
     * Expands the solution through the values at a time.
     *
     * @throws NoSeries if there is no such series, or it is too large
     */
    LocalSeries about(double time, double[] values);
}
