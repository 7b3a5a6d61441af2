package org.termwise.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.termwise.expr.Expr;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.study.Study;
import org.termwise.study.read.StudyReader;

/** The warm time of solvers on the model of one paper. The working directory must be the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public abstract class PaperBenchmark {
    @Param("ebola")
    public String study;

    protected Problem problem;
    protected double[] rows;
    protected double end;

    /** Takes the study's base set, with every state at one order. */
    protected void load(double order) {
        Study paper = StudyReader.read(Path.of("studies", study + ".yaml"));
        Problem base = paper.base();
        Map<String, Expr> orders = new LinkedHashMap<>();
        base.states().forEach(state -> orders.put(state, new Expr.Num(order)));
        Model model = new Model(base.model().equations(), base.model().derived(), orders, Map.of());
        problem = new Problem(model, base.parameterFormulas(), base.initialFormulas(), base.start());
        rows = paper.rows();
        end = paper.end();
    }

    /** The largest error at some times, as a share of its state's largest value in the rows. */
    protected double error(DoubleFunction<double[]> values, Solution truth, double... times) {
        double worst = 0;
        for (int i = 0; i < problem.dimension(); i++) {
            double scale = 0;
            for (double t : rows) {
                scale = Math.max(scale, Math.abs(truth.at(t)[i]));
            }
            for (double t : times) {
                worst = Math.max(worst, Math.abs(values.apply(t)[i] - truth.at(t)[i]) / scale);
            }
        }
        return worst;
    }

    /** The loosest tolerance or step that is accurate enough, among those that fall by steps of √2 from a first one. */
    protected static double loosest(double first, DoublePredicate accurateEnough) {
        return DoubleStream.iterate(first, setting -> setting > 1e-17, setting -> setting / Math.sqrt(2))
                .filter(accurateEnough)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No setting reaches the accuracy."));
    }
}
