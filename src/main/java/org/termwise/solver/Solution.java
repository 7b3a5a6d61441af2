package org.termwise.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.termwise.series.PowerSeries;

/** What a solver found, as a function of time. Safe to read from several threads, and in any order. */
public interface Solution {

    /** The states at any time of the solved span, in a new array; NaN where there is no value. */
    double[] at(double t);

    /** Why the solver could not run, or stopped before the end. The values up to that point remain. */
    default Optional<String> failure() {
        return Optional.empty();
    }

    /** Whether it used up the work that one run may do. Every sentence on such a failure calls it the "work limit". */
    default boolean reachedWorkLimit() {
        return failure().filter(sentence -> sentence.contains("work limit")).isPresent();
    }

    /** Sentences that a reader of the values should know, such as a pole inside the span. */
    default List<String> remarks() {
        return List.of();
    }

    /** For a single-stage series method, each state's partial sum in powers of t − start; otherwise empty. */
    default List<PowerSeries> series() {
        return List.of();
    }

    /** A solution with no values. */
    record Failed(int dimension, String sentence) implements Solution {
        @Override
        public double[] at(double t) {
            double[] none = new double[dimension];
            Arrays.fill(none, Double.NaN);
            return none;
        }

        @Override
        public Optional<String> failure() {
            return Optional.of(sentence);
        }
    }
}
