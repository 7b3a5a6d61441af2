package org.termwise.solver.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.model.Problem;
import org.termwise.series.Pade;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;

/**
 * What a series method found, with its working. Every list of series has one for each state, in powers of t − start.
 * For a multistage method the working is that of the first stage.
 */
public final class SeriesSolution implements Solution {
    private static final double ROUNDING = 1e-10;

    private final Problem problem;
    private final Options options;
    private final LocalSeries first;
    private final List<Stage> stages;
    private final double[] starts;
    private final Optional<String> failure;

    SeriesSolution(Problem problem, Options options, LocalSeries first, List<Stage> stages, Optional<String> failure) {
        this.problem = problem;
        this.options = options;
        this.first = first;
        this.stages = List.copyOf(stages);
        this.failure = failure;
        starts = new double[stages.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = stages.get(i).start();
        }
    }

    /** The index of the last component or iterate. */
    public int order() {
        return first.order();
    }

    /** Whether each step is a new approximation (VIM, TAM), rather than a component to add. */
    public boolean iterates() {
        return first.iterates();
    }

    /** Component k, or iterate k. Component k of the differential transform is Y(k) τ^(kα). */
    public List<PowerSeries> step(int k) {
        return first.steps().get(k);
    }

    /** The approximation of order k: iterate k, or the sum of the components 0 to k. */
    public List<PowerSeries> partialSum(int k) {
        return first.partialSum(k);
    }

    /** What step k adds to each state at τ: component k, or iterate k less the one before. */
    public double[] correction(int k, double tau) {
        return first.correction(k, tau);
    }

    /** Whether powers above the degree were dropped. */
    public boolean dropped() {
        return Double.isFinite(first.horizon());
    }

    /** The Padé approximants, which then give the values; empty if none was asked for. */
    public List<Pade> approximants() {
        return stages.get(0).approximants();
    }

    public boolean isMultistage() {
        return options.step().isPresent();
    }

    /** The time up to which the series in use at t is used. */
    public double stageEnd(double t) {
        return stageAt(t).end();
    }

    /** The number of stages that were computed. */
    public int stages() {
        return stages.size();
    }

    @Override
    public double[] at(double t) {
        return stageAt(t).at(isLost(t) ? Double.NaN : t);
    }

    /** D^α y − f(t, y) of each state at each of the ascending times, where y is the partial sum of that time's stage. */
    public double[][] residuals(double[] times) {
        double[] orders = problem.orders();
        TapeEvaluator rates = problem.rates().evaluator();
        double[][] residuals = new double[times.length][orders.length];
        PowerSeries[] derivatives = new PowerSeries[orders.length];
        double expanded = Double.NaN;
        for (int i = 0; i < times.length; i++) {
            Stage stage = stageAt(times[i]);
            if (stage.start() != expanded) {
                expanded = stage.start();
                Arrays.setAll(derivatives, state -> stage.sums().get(state).derivative(orders[state]));
            }
            double tau = isLost(times[i]) ? Double.NaN : times[i] - stage.start();
            double[] f = rates.evaluate(
                    times[i],
                    stage.sums().stream().mapToDouble(sum -> sum.at(tau)).toArray());
            Arrays.setAll(residuals[i], state -> derivatives[state].at(tau) - f[state]);
        }
        return residuals;
    }

    private boolean isLost(double t) {
        return failure.isPresent() && t > stages.get(stages.size() - 1).end();
    }

    /** A restart time belongs to the stage that ends there. */
    private Stage stageAt(double t) {
        int found = Arrays.binarySearch(starts, t);
        return stages.get(Math.max(0, (found < 0 ? -found - 1 : found) - 1));
    }

    @Override
    public Optional<String> failure() {
        return failure;
    }

    /** Worked out on request, since a fit or a sweep never asks. */
    @Override
    public List<String> remarks() {
        Sentences sentences = new Sentences(problem, options);
        List<String> remarks = new ArrayList<>();
        MissedSwitch.first(ElementaryTape.rates(problem), stages)
                .ifPresent(time -> remarks.add(sentences.missedSwitch(time)));
        sentences
                .poles(IntStream.range(0, approximants().size())
                        .mapToObj(this::poleTimes)
                        .toList())
                .ifPresent(remarks::add);
        stages.stream()
                .filter(stage -> stage.growing() && failure.isEmpty() && !solvesExactly(stage))
                .findFirst()
                .ifPresent(stage -> remarks.add(sentences.growing(stage.end(), iterates())));
        if (dropped()) {
            remarks.add(sentences.dropped());
        }
        return List.copyOf(remarks);
    }

    /** The last term of a polynomial solution may well be its largest. */
    private boolean solvesExactly(Stage stage) {
        double[] residuals = residuals(new double[] {stage.end()})[0];
        double[] rates = problem.rates().evaluator().evaluate(stage.end(), stage.at(stage.end()));
        return IntStream.range(0, rates.length).allMatch(i -> Math.abs(residuals[i]) <= ROUNDING * Math.abs(rates[i]));
    }

    /** The ascending times in the span at which a state's Padé approximant, which must exist, is infinite. */
    public List<Double> poleTimes(int state) {
        return stages.stream()
                .flatMap(stage -> stage.approximants().get(state).polesWithin(stage.end() - stage.start()).stream()
                        .map(tau -> stage.start() + tau))
                .toList();
    }

    @Override
    public List<PowerSeries> series() {
        return isMultistage() ? List.of() : stages.get(0).sums();
    }
}
