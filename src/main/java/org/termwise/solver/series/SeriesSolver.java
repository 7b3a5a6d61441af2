package org.termwise.solver.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.series.NoSeries;
import org.termwise.series.Pade;
import org.termwise.series.PowerSeries;
import org.termwise.series.Work;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;
import org.termwise.solver.SolverFailure;

/** The series methods: each is a {@link Scheme}, summed once or stage by stage, with or without Padé approximants. */
public final class SeriesSolver implements Solver {
    public static final int MOST_STAGES = 100_000;

    private final Options options;
    private final BiFunction<Problem, Work, Scheme> schemes;

    private SeriesSolver(Options options, BiFunction<Problem, Work, Scheme> schemes) {
        this.options = options;
        this.schemes = schemes;
    }

    /** ADM and LADM: y₀ = y(start) + J g, and yₖ₊₁ = J Aₖ for the Adomian polynomials Aₖ of f − g. */
    public static Solver decomposition(Options options) {
        return integral(options, !options.lateForcing(), false);
    }

    /** HPM and VHPM: y₀ = y(start), and yₖ₊₁ = J of the coefficient of pᵏ in f(t, Σ pʲyⱼ). */
    public static Solver homotopy(Options options) {
        return integral(options, false, false);
    }

    /** VIM with the multiplier −1: y⁰ = y(start), and yᵏ⁺¹ = y(start) + J f(t, yᵏ). */
    public static Solver variationalIteration(Options options) {
        return integral(options, false, true);
    }

    /** TAM: as VIM, from y⁰ = y(start) + J g. */
    public static Solver temimiAnsari(Options options) {
        return integral(options, true, true);
    }

    /** DTM: the solution's own coefficients. */
    public static Solver transform(Options options) {
        return new SeriesSolver(options, (problem, work) -> new TransformScheme(problem, options.order(), work));
    }

    private static Solver integral(Options options, boolean startsForced, boolean iterates) {
        return new SeriesSolver(
                options, (problem, work) -> new IntegralScheme(problem, options, startsForced, iterates, work));
    }

    @Override
    public Solution solve(Problem problem, double end) {
        Sentences sentences = new Sentences(problem, options);
        double[] boundaries = boundaries(problem, end);
        Work work = new Work();
        Work kept = new Work();
        Scheme scheme = schemes.apply(problem, work);
        List<Stage> stages = new ArrayList<>();
        LocalSeries first = null;
        Optional<String> failure = Optional.empty();
        double[] values = problem.initial();
        for (int i = 0; i + 1 < boundaries.length && failure.isEmpty(); i++) {
            try {
                LocalSeries expansion = scheme.about(boundaries[i], values);
                Stage stage = stage(problem, expansion, boundaries[i], boundaries[i + 1], work);
                stage.sums().forEach(kept::hold);
                stages.add(stage);
                first = first == null ? expansion : first;
                values = stage.at(stage.end());
                // A pole that falls on the last time leaves every other value in place.
                if (hasNaN(values)
                        && (i + 2 < boundaries.length || options.pade().isEmpty())) {
                    failure = Optional.of(sentences.valuesOverflow(stage.end()));
                }
            } catch (NoSeries fault) {
                failure = Optional.of(sentences.noSeries(fault, boundaries[i]));
            }
        }
        if (first == null) {
            throw new SolverFailure(failure.orElseThrow());
        }
        return new SeriesSolution(problem, options, first, stages, failure);
    }

    private static boolean hasNaN(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Restarts fall on decimal multiples of the step, so that one meets a switch at t = 0.3 exactly. */
    private double[] boundaries(Problem problem, double end) {
        if (options.step().isEmpty()) {
            return new double[] {problem.start(), end};
        }
        if (problem.isFractional()) {
            throw new SolverFailure("A series cannot restart when a Caputo order is below 1, because a restart loses"
                    + " the memory of the past. Remove step, or use abm.");
        }
        double step = options.step().getAsDouble();
        double count = Math.max(1, Math.ceil((end - problem.start()) / step - 1e-9));
        if (!(count <= MOST_STAGES)) {
            throw new SolverFailure(String.format(
                    Locale.ROOT, "This step passes the limit of %,d stages. Use a longer step.", MOST_STAGES));
        }
        BigDecimal start = Decimals.shortest(problem.start());
        BigDecimal length = Decimals.shortest(step);
        MathContext digits = new MathContext(15);
        double[] boundaries = new double[(int) count + 1];
        for (int i = 0; i < count; i++) {
            boundaries[i] =
                    start.add(length.multiply(BigDecimal.valueOf(i), digits)).doubleValue();
        }
        boundaries[(int) count] = end;
        return boundaries;
    }

    private Stage stage(Problem problem, LocalSeries expansion, double start, double end, Work work) {
        List<PowerSeries> sums = expansion.partialSum(expansion.order());
        List<Pade> approximants = new ArrayList<>();
        options.pade().ifPresent(degrees -> sums.forEach(sum -> approximants.add(pade(problem, sum, degrees, work))));
        boolean growing = approximants.isEmpty() && isGrowing(expansion, end - start);
        return new Stage(start, end, sums, List.copyOf(approximants), expansion.negativeSwitches(), growing);
    }

    private static Pade pade(Problem problem, PowerSeries sum, Options.Pade degrees, Work work) {
        double unit = problem.commonOrder()
                .orElseThrow(() -> new SolverFailure("A Padé approximant needs one Caputo order for all states, and"
                        + " these differ. Remove pade, or give the states one order."));
        int size = degrees.numerator() + degrees.denominator();
        if (!sum.upTo(size * unit).isInPowersOf(unit)) {
            throw new SolverFailure("A Padé approximant needs a series in whole powers of t"
                    + (unit == 1 ? "" : "^" + Decimals.text(unit, 6)) + ", and this one holds others. Remove pade.");
        }
        long columns = degrees.denominator() + 1L;
        work.spend(1000 + 50L * size + 20 * columns * columns * columns);
        return Pade.of(sum, unit, degrees.numerator(), degrees.denominator());
    }

    /** Whether the last step changes the states by more than any before it, the initial values included. */
    private static boolean isGrowing(LocalSeries expansion, double tau) {
        double earlier = 0;
        double last = 0;
        for (int k = 0; k <= expansion.order(); k++) {
            earlier = Math.max(earlier, last);
            last = 0;
            for (double value : expansion.correction(k, tau)) {
                last = Math.max(last, Math.abs(value));
            }
        }
        return expansion.order() >= 2 && earlier > 0 && last > earlier;
    }
}
