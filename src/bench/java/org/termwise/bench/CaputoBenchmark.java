package org.termwise.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.Reference;
import org.termwise.solver.reference.References;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** The whole reference, with both its runs, against abm at the longest step that reaches 1e-6 in the rows. */
public class CaputoBenchmark extends PaperBenchmark {
    private static final double ORDER = 0.8;

    private double step;

    @Setup
    public void calibrate() {
        load(ORDER);
        Reference reference = reference();
        if (!(reference.errorEstimate() <= 1e-9) || !reference.warnings().isEmpty()) {
            throw new IllegalStateException("The reference misses 1e-9: " + reference.warnings());
        }
        step = loosest(rows[1] - rows[0], trial -> error(abmAt(trial)::at, reference.solution(), rows) <= 1e-6);
    }

    @Benchmark
    public Reference reference() {
        return References.compute(problem, rows, end);
    }

    @Benchmark
    public Solution abm() {
        return abmAt(step);
    }

    private Solution abmAt(double length) {
        return new SolverSpec(Method.ABM, Options.DEFAULTS.withStep(length)).solve(problem, end);
    }
}
