package org.termwise.solver.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.termwise.solver.series.Solve.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;

/** Identities that hold on every model, tried on seeded random ones. */
class SeriesIdentitiesTest {
    private static final String[] STATES = {"u", "v", "w"};
    private static final String[] FLOWS = {
        "X", "X*Y", "X^2", "X*Y/(u + v + w)", "X/(1 + Y)", "exp(-X)", "sqrt(X)", "X^1.3*Y", "log(1 + X)", "tanh(Y)", "1"
    };
    private static final String[] TIMED_FLOWS = {"t", "X*cos(t)", "(X + t)^2"};
    private static final Options OPTIONS = order(3).withDegree(6);

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    /** Random flows between three states, so that their total is conserved. */
    private static Problems model(long seed, boolean timed) {
        Random random = new Random(seed * 7919);
        String[] rates = {"u: 0", "v: 0", "w: 0"};
        for (int i = 0; i < 5; i++) {
            String[] shapes = timed && i == 0 ? TIMED_FLOWS : FLOWS;
            String flow = random.nextInt(1, 100) + "e-2*"
                    + shapes[random.nextInt(shapes.length)]
                            .replace("X", STATES[random.nextInt(3)])
                            .replace("Y", STATES[random.nextInt(3)]);
            rates[i % 3] += " - " + flow;
            rates[(i + random.nextInt(1, 3)) % 3] += " + " + flow;
        }
        return Problems.of(rates).initial(random.doubles(3, 0.5, 2).toArray()).start(random.nextInt(-2, 3));
    }

    private static String caputo(int seed) {
        return List.of("1", "0.8", "1/sqrt(2)").get(seed % 3);
    }

    private static List<PowerSeries> sums(Method method, Options options, Problem problem) {
        List<PowerSeries> sums =
                Solve.by(method, options, problem, problem.start() + 0.1).series();
        assertThat(sums).hasSize(3);
        return sums;
    }

    private static void assertSame(List<PowerSeries> first, List<PowerSeries> second) {
        for (int state = 0; state < first.size(); state++) {
            assertCancel(List.of(first.get(state), second.get(state)), 1, -1);
        }
    }

    private static void assertCancel(List<PowerSeries> parts, double... weights) {
        parts.stream().flatMap(part -> part.terms().stream()).forEach(term -> {
            double[] weighted = IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] * parts.get(i).coefficient(term.power()))
                    .toArray();
            double size = Arrays.stream(weighted).map(Math::abs).sum();
            assertThat(Arrays.stream(weighted).sum()).isCloseTo(0, within(1e-12 * (1 + size)));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void methodsThatMustAgreeDo(int seed) {
        Problem problem = model(seed, true).caputo("1", "0.9", caputo(seed)).build();
        assertSame(sums(Method.ADM, OPTIONS, problem), sums(Method.LADM, OPTIONS, problem));
        assertSame(sums(Method.HPM, OPTIONS, problem), sums(Method.VHPM, OPTIONS, problem));
        assertSame(sums(Method.HPM, OPTIONS, problem), sums(Method.ADM, OPTIONS.withLateForcing(true), problem));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theHomotopyIsTheTransformWithoutTime(int seed) {
        Problem problem = model(seed, false).caputo(caputo(seed)).build();
        assertSame(sums(Method.HPM, order(7), problem), sums(Method.DTM, order(7), problem));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodBeginsWithTheSolutionsOwnSeries(int seed) {
        Problem problem = model(seed, seed % 3 == 0).caputo(caputo(seed)).build();
        double settled = OPTIONS.order() * problem.orders()[0];
        for (Method method : Solve.METHODS) {
            assertSame(
                    sums(method, OPTIONS, problem).stream()
                            .map(sum -> sum.upTo(settled))
                            .toList(),
                    sums(Method.DTM, OPTIONS, problem));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aConservedTotalIsConserved(int seed) {
        Problem problem = model(seed, seed % 3 == 0).caputo(caputo(seed)).build();
        for (Method method : Solve.METHODS) {
            List<PowerSeries> parts = new ArrayList<>(sums(method, OPTIONS, problem));
            parts.add(PowerSeries.constant(Arrays.stream(problem.initial()).sum()));
            assertCancel(parts, 1, 1, 1, -1);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anOrderNearOneGivesTheClassicalResult(int seed) {
        Problem classical = model(seed, false).build();
        Problem nearly = model(seed, false).caputo("1 - 1e-7").build();
        double t = classical.start() + 0.1;
        double[] numerical = Solve.by(Method.RK4, Options.DEFAULTS.withStep(0.002), classical, t)
                .at(t);
        for (Method method : Solve.METHODS) {
            Options options = order(9).withDegree(10);
            assertThat(Solve.by(method, options, classical, t).at(t)).containsExactly(numerical, within(1e-7));
            assertThat(Solve.by(method, options, nearly, t).at(t)).containsExactly(numerical, within(3e-7));
        }
    }
}
