package org.termwise.bench;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.References;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** The states at the end, by each method at the loosest tolerance that gives the same error. Both run the same tape. */
public class TaylorBenchmark extends PaperBenchmark {
    private static final double ERROR = 1e-13;

    private double taylorTolerance;
    private double dop853Tolerance;

    @Setup
    public void calibrate() {
        load(1);
        Solution truth = References.compute(problem, rows, end).solution();
        taylorTolerance = loosest(1e-4, tolerance -> error(t -> taylorAt(tolerance), truth, end) <= ERROR);
        dop853Tolerance = loosest(1e-4, tolerance -> error(t -> dop853At(tolerance), truth, end) <= ERROR);
    }

    @Benchmark
    public double[] taylor() {
        return taylorAt(taylorTolerance);
    }

    @Benchmark
    public double[] dop853() {
        return dop853At(dop853Tolerance);
    }

    private double[] taylorAt(double tolerance) {
        return new SolverSpec(Method.TAYLOR, Options.DEFAULTS.withTolerance(tolerance))
                .solve(problem, end)
                .at(end);
    }

    private double[] dop853At(double tolerance) {
        Equations equations = new Equations(problem.rates().evaluator(), problem.dimension());
        return new DormandPrince853Integrator(0, end - problem.start(), tolerance, tolerance)
                .integrate(equations, new ODEState(problem.start(), problem.initial()), end)
                .getPrimaryState();
    }

    private record Equations(TapeEvaluator rates, int dimension) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return dimension;
        }

        @Override
        public double[] computeDerivatives(double t, double[] y) {
            return rates.evaluate(t, y);
        }
    }
}
