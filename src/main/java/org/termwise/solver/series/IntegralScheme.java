package org.termwise.solver.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problem;
import org.termwise.series.Arithmetic;
import org.termwise.series.NoSeries;
import org.termwise.series.PowerSeries;
import org.termwise.series.SeriesTape;
import org.termwise.series.Work;
import org.termwise.solver.Options;

/**
 * The methods that work on y = y(start) + J f(t, y), where J is the integral of each state's order. They differ in two
 * choices: whether step 0 holds J g for the forcing g, and whether a step adds a component or makes a new iterate.
 */
final class IntegralScheme implements Scheme {
    private static final int MOST_RETRIES = 3;

    private final Tape rates;
    private final Optional<Tape> forcing;
    private final double[] orders;
    private final Options options;
    private final boolean iterates;
    private final Work work;

    IntegralScheme(Problem problem, Options options, boolean startsForced, boolean iterates, Work work) {
        rates = ElementaryTape.rates(problem);
        forcing = startsForced ? Optional.of(Forcing.of(problem)) : Optional.empty();
        orders = problem.orders();
        this.options = options;
        this.iterates = iterates;
        this.work = work;
    }

    /** Dividing by a power of τ brings dropped terms back below the degree, so the working then carries more. */
    @Override
    public LocalSeries about(double time, double[] values) {
        double degree = options.degree();
        double carried = Math.max(1, degree);
        for (int attempt = 0; attempt <= MOST_RETRIES; attempt++) {
            work.release();
            LocalSeries expansion = expand(time, values, new Arithmetic(carried, work));
            double shortfall = degree - expansion.horizon();
            if (shortfall <= PowerSeries.SAME_POWER) {
                return carried == degree ? expansion : expansion.upTo(degree);
            }
            carried += Math.ceil(shortfall) * (attempt + 1);
        }
        throw NoSeries.singular("divides by a quantity that vanishes");
    }

    private LocalSeries expand(double time, double[] values, Arithmetic arithmetic) {
        List<PowerSeries> initial = constants(values);
        List<PowerSeries> none = Collections.nCopies(values.length, PowerSeries.ZERO);
        List<PowerSeries> g =
                forcing.isPresent() ? new SeriesTape(forcing.get(), time, 0, arithmetic).coefficient(0, initial) : none;
        SeriesTape f = new SeriesTape(rates, time, iterates ? 0 : options.order(), arithmetic);
        List<List<PowerSeries>> steps = new ArrayList<>();
        steps.add(integrate(initial, g, orders, arithmetic));
        for (int k = 0; k < options.order(); k++) {
            List<PowerSeries> integrands = f.coefficient(iterates ? 0 : k, steps.get(k));
            for (int state = 0; state < values.length && k == 0 && !iterates; state++) {
                integrands.set(state, arithmetic.subtract(integrands.get(state), g.get(state)));
            }
            steps.add(integrate(iterates ? initial : none, integrands, orders, arithmetic));
        }
        if (options.order() == 0 && rates.has(Op.SELECT)) {
            // No step has run the equations, so nothing has chosen their branches yet.
            f.coefficient(0, steps.get(0));
        }
        return new LocalSeries(List.copyOf(steps), iterates, f.negativeSwitches());
    }

    static List<PowerSeries> constants(double[] values) {
        List<PowerSeries> constants = new ArrayList<>(values.length);
        for (double value : values) {
            constants.add(PowerSeries.constant(value));
        }
        return constants;
    }

    /** base + J integrand, for each state. */
    static List<PowerSeries> integrate(
            List<PowerSeries> bases, List<PowerSeries> integrands, double[] orders, Arithmetic arithmetic) {
        PowerSeries[] sums = new PowerSeries[orders.length];
        for (int state = 0; state < sums.length; state++) {
            try {
                PowerSeries integral = arithmetic.integral(integrands.get(state), orders[state]);
                sums[state] = arithmetic.work().hold(arithmetic.add(bases.get(state), integral));
            } catch (NoSeries fault) {
                throw fault.in(state);
            }
        }
        return List.of(sums);
    }
}
