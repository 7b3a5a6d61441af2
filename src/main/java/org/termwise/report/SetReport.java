package org.termwise.report;

import java.util.List;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.Reference;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/**
 * One parameter set, solved by the reference and by every solver.
 *
 * @param rows the reference in the table's rows
 * @param curves the reference on a grid fine enough to draw
 */
public record SetReport(String name, Run run, Samples rows, Samples curves, List<SolverReport> solvers) {
    static SetReport of(Runs runs, String name) {
        Study study = runs.study();
        Run run = runs.set(name);
        Solution reference = run.reference().solution();
        Samples rows = Samples.of(run.problem(), reference, study.rows());
        double[] grid = CurveGrid.of(reference, study.start(), study.end(), study.rows());
        List<SolverReport> solvers = study.solvers().stream()
                .map(solver -> SolverReport.of(solver, run, rows, study.accuracy()))
                .toList();
        return new SetReport(name, run, rows, Samples.of(run.problem(), reference, grid), solvers);
    }

    public Problem problem() {
        return run.problem();
    }

    public Reference reference() {
        return run.reference();
    }

    /** The times at which curves are drawn. */
    public double[] grid() {
        return curves.times();
    }

    /** Another solution of this set on the same grid. */
    public Samples curves(Solution solution) {
        return Samples.of(problem(), solution, grid());
    }
}
