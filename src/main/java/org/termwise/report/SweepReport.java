package org.termwise.report;

import java.util.List;
import java.util.Optional;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Sweep;

/**
 * One input varied, and everything else held.
 *
 * @param reference for each shown quantity, its value at the sweep's time for each value of the input
 * @param solvers the same for each solver, in the study's order
 * @param curves the reference over time, for a few of the values
 * @param map the reference over time and the input; empty where the sweep has only one value
 */
public record SweepReport(
        Sweep sweep,
        double[][] reference,
        List<Column> solvers,
        List<Curve> curves,
        Optional<SweepMap> map,
        List<String> warnings) {
    /** A solver's values by quantity and value, with the first of its failures. */
    public record Column(LabelledSolver solver, double[][] values, Optional<String> failure) {}

    public record Curve(double value, Samples samples) {}
}
