package org.termwise.solver.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problem;
import org.termwise.series.Arithmetic;
import org.termwise.series.NoSeries;
import org.termwise.series.PowerSeries;
import org.termwise.series.SeriesTape;
import org.termwise.series.TaylorJet;
import org.termwise.series.Work;
import org.termwise.solver.SolverFailure;

/**
 * The differential transform: the solution's own coefficients in powers of τ^α, from
 * Y(k + 1) = Γ(kα + 1)/Γ(kα + α + 1) F(k), where F(k) is the coefficient of τ^(kα) in f.
 */
final class TransformScheme implements Scheme {
    /** Powers carried beyond the last one kept, for a quotient such as sin(t)/t. */
    private static final int SPARE_POWERS = 8;

    private final Tape rates;
    private final double[] orders;
    private final double alpha;
    private final double[] factors;
    private final TaylorJet jet;
    private final Work work;

    TransformScheme(Problem problem, int order, Work work) {
        rates = ElementaryTape.rates(problem);
        orders = problem.orders();
        alpha = problem.commonOrder()
                .orElseThrow(() -> new SolverFailure("The differential transform needs one Caputo order for all states,"
                        + " and these differ. Use adm or hpm, which take an order for each state."));
        boolean[] withTime = rates.slotsWithTime();
        if (alpha != 1 && Arrays.stream(rates.outputs()).anyMatch(slot -> withTime[slot])) {
            throw new SolverFailure("With a Caputo order below 1, the differential transform cannot take equations"
                    + " that hold t. Use adm or hpm, which can.");
        }
        factors = new double[order];
        for (int k = 0; k < order; k++) {
            factors[k] = PowerSeries.integralFactor(k * alpha, alpha);
        }
        jet = new TaylorJet(rates, order);
        this.work = work;
    }

    @Override
    public LocalSeries about(double time, double[] values) {
        work.release();
        work.spend((long) rates.size() * (factors.length + 2) * (factors.length + 2) / 2);
        return byRecurrence(time, values).orElseGet(() -> bySubstitution(time, values));
    }

    /** Taylor arithmetic on plain numbers; empty at a point where it cannot be relied on. */
    private Optional<LocalSeries> byRecurrence(double time, double[] values) {
        jet.slot(rates.timeSlot())[0] = time;
        if (factors.length > 0) {
            jet.slot(rates.timeSlot())[1] = 1;
        }
        for (int state = 0; state < values.length; state++) {
            jet.slot(state)[0] = values[state];
        }
        jet.compute(0);
        BitSet negative = new BitSet();
        for (int slot = 0; slot < rates.size(); slot++) {
            Instruction step = rates.instructions().get(slot);
            double argument = jet.slot(step.a())[0];
            boolean tied = argument == 0 && (step.op() == Op.SELECT || step.op() == Op.POWER);
            if (tied || !Double.isFinite(jet.slot(slot)[0])) {
                return Optional.empty();
            }
            negative.set(slot, step.op() == Op.SELECT && argument < 0);
        }
        for (int k = 1; k <= factors.length; k++) {
            for (int state = 0; state < values.length; state++) {
                jet.slot(state)[k] = NoSeries.requireFinite(factors[k - 1] * jet.output(state)[k - 1]);
            }
            jet.compute(k);
        }
        return Optional.of(expansion((state, k) -> jet.slot(state)[k], negative));
    }

    /**
     * On a switch, or at a root of zero, only whole series tell which way the solution goes. Each substitution into
     * y(start) + J f settles one more power, and the last must change nothing.
     */
    private LocalSeries bySubstitution(double time, double[] values) {
        int order = factors.length;
        Arithmetic arithmetic = new Arithmetic((order + SPARE_POWERS) * alpha, work);
        SeriesTape f = new SeriesTape(rates, time, 0, arithmetic);
        List<PowerSeries> initial = IntegralScheme.constants(values);
        List<PowerSeries> y = initial;
        for (int pass = 0; pass <= 2 * (order + SPARE_POWERS); pass++) {
            List<PowerSeries> next = IntegralScheme.integrate(initial, f.coefficient(0, y), orders, arithmetic).stream()
                    .map(series -> series.upTo(order * alpha).asExact())
                    .toList();
            boolean settled = true;
            for (int state = 0; state < values.length; state++) {
                if (!next.get(state).isInPowersOf(alpha)) {
                    throw NoSeries.singular("takes a root or a fractional power of zero")
                            .in(state);
                }
                settled &= arithmetic.subtract(next.get(state), y.get(state)).size() == 0;
            }
            if (settled || order == 0) {
                return expansion((state, k) -> next.get(state).coefficient(k * alpha), f.negativeSwitches());
            }
            y = next;
        }
        throw NoSeries.singular("is singular, or has a switch that holds the solution");
    }

    private interface Transform {
        double of(int state, int k);
    }

    private LocalSeries expansion(Transform transform, BitSet negativeSwitches) {
        List<List<PowerSeries>> steps = new ArrayList<>();
        for (int k = 0; k <= factors.length; k++) {
            PowerSeries[] terms = new PowerSeries[orders.length];
            for (int state = 0; state < terms.length; state++) {
                terms[state] = PowerSeries.monomial(k * alpha, transform.of(state, k));
            }
            steps.add(List.of(terms));
        }
        work.spend(16L * steps.size() * orders.length);
        return new LocalSeries(List.copyOf(steps), false, negativeSwitches);
    }
}
