package org.termwise.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.expr.MittagLeffler;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Options;
import org.termwise.solver.Solver;
import org.termwise.solver.caputo.AdamsBashforthMoulton;

class CaputoReferenceTest {
    private static double[] rows(double start, double end) {
        return IntStream.rangeClosed(0, 10)
                .mapToDouble(k -> start + (end - start) * k / 10)
                .toArray();
    }

    private static Reference reference(Problems model, double end) {
        Problem problem = model.build();
        return CaputoReference.compute(problem, rows(problem.start(), end), end);
    }

    /** The reference is accurate and says so, and its bounds hold between the rows and near the start too. */
    private static void assertSolves(Problems model, double end) {
        Problem problem = model.build();
        Reference reference = reference(model, end);
        assertThat(reference.warnings()).isEmpty();
        assertThat(reference.errorEstimate()).isLessThan(1e-9);
        TapeEvaluator exact =
                problem.tape(List.copyOf(problem.model().exact().values())).evaluator();
        double[] largest = new double[problem.dimension()];
        double[] widest = new double[largest.length];
        for (int k = -20; k <= 37; k++) {
            double t = problem.start() + (end - problem.start()) * (k < 0 ? Math.pow(2, k) : k / 37.0);
            double[] expected = exact.evaluate(t, problem.initial());
            double[] bounds = reference.errorBounds().apply(t);
            for (int i = 0; i < bounds.length; i++) {
                double margin = bounds[i] + 2 * Math.ulp(expected[i]);
                assertThat(reference.solution().at(t)[i]).as("t = %s", t).isCloseTo(expected[i], within(margin));
                largest[i] = Math.max(largest[i], Math.abs(expected[i]));
                widest[i] = Math.max(widest[i], k < 0 ? 0 : bounds[i]);
            }
        }
        for (int i = 0; i < largest.length; i++) {
            assertThat(widest[i]).isLessThan(1e-9 * largest[i]);
        }
    }

    private static Problems scalar(String rate, String order, double initial) {
        return Problems.of("y: " + rate).parameters("a: " + order).caputo("a").initial(initial);
    }

    @ParameterizedTest(name = "order {0}, rate {1}, until {2}")
    @CsvSource({
        "0.6, -2, 20",
        "0.999999, -2, 20",
        "0.1, -2, 20",
        "0.001, -2, 20",
        "0.5, 3, 20",
        "0.7, -1, 1e9",
        "0.7, -1e6, 10",
        "0.2, -1e9, 10"
    })
    void solvesRelaxationAndGrowth(String order, String rate, double end) {
        assertSolves(scalar(rate + "*y", order, 1).exact("y: mittag_leffler(a, " + rate + "*t^a)"), end);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        singular forcing     | t^(-0.45)                         | Gamma(0.55)/Gamma(1.05)*t^0.05
        singular in y        | 1/y                               | sqrt(Gamma(0.75)/Gamma(1.25))*t^0.25
        root of y            | Gamma(2.5)*t - sqrt(y) + t^0.75   | t^1.5
        flat start           | t^8                               | Gamma(9)/Gamma(9.5)*t^8.5
        step in time         | step(t - 0.3) - y                 | 1 - mittag_leffler(a, -max(t - 0.3, 0)^a)
        steps at both ends   | step(-t) + step(t) + step(t - 1)  | t^a/Gamma(1.5)
        short pulse          | step(2^-13 - abs(t - 0.625))      | (max(t - 0.625 + 2^-13, 0)^a - max(t - 0.625 - 2^-13, 0)^a)/Gamma(1.5)
        large nested switch  | min(4e9*step(t - 0.5), 1e9)       | 1e9*max(t - 0.5, 0)^a/Gamma(1.5)
        root after a corner  | sqrt(max(t - 0.5, 0))             | Gamma(1.5)*max(t - 0.5, 0)
        corner at the start  | max(y, 0) + 1                     | mittag_leffler(a, t^a) - 1
        step of the state    | 1 + step(y - 0.5)                 | (t^a + max(t - pi/16, 0)^a)/Gamma(1.5)
        sliding on a step    | 1 - 2*step(y - 0.5)               | min(t^a/Gamma(1.5), 0.5)
        """)
    void solvesRoughRightHandSides(String name, String rate, String exact) {
        assertSolves(scalar(rate, "0.5", 0).exact("y: " + exact), 1);
    }

    @Test
    void endsWhereASwitchPassesThroughAPole() {
        Reference reference = reference(scalar("step(tan(t))", "0.5", 0), 10);
        assertThat(reference.warnings().get(0)).contains("t = 1.570796", "pole");
        assertThat(reference.solution().at(10)[0]).isNaN();
    }

    @Test
    void keepsItsDigitsAfterALateStart() {
        assertSolves(
                scalar("(t - 2020)^(-0.3)", "0.5", 0).start(2020).exact("y: Gamma(0.7)/Gamma(1.2)*(t - 2020)^0.2"),
                2021);
    }

    @Test
    void mixesOrdersWithAStiffOrdinaryState() {
        Problems model = Problems.of("x: -1e7*(x - y) + 2*t", "y: 2*t^1.6/Gamma(2.6) + x*z - t^2*exp(-t)", "z: -z")
                .caputo("1", "0.4", "1");
        assertSolves(model.initial(0, 0, 1).exact("x: t^2", "y: t^2", "z: exp(-t)"), 5);
    }

    @Test
    void followsManyOscillations() {
        Reference reference =
                reference(Problems.of("x: 20*y", "y: -20*x").caputo("0.999").initial(1, 0), 50);
        double expected = MittagLeffler.at(1.998, -400 * Math.pow(50, 1.998));
        assertThat(reference.solution().at(50)[0]).isCloseTo(expected, within(1e-11));
    }

    /** Far from the pulse, the solution is the kernel times the pulse's area, up to its width squared. */
    @ParameterizedTest
    @CsvSource({
        "exp(-((t - 3)/1e-5)^2)/sqrt(pi)",
        "1/cosh((t - 3)/1e-5)/pi",
        "(tanh(1e6*(t - 2.99999)) - tanh(1e6*(t - 3.00001)))/4",
        "(1/(1 + exp(-1e6*(t - 2.99999))) - 1/(1 + exp(-1e6*(t - 3.00001))))/2"
    })
    void findsASmoothPulse(String pulse) {
        Reference reference = reference(scalar("1e5*(" + pulse + ")", "0.5", 1), 10);
        assertThat(reference.warnings()).isEmpty();
        assertThat(reference.solution().at(10)[0]).isCloseTo(1 + 1 / Math.sqrt(7 * Math.PI), within(1e-9));
    }

    @Test
    void holdsAnEpidemicAtItsThresholdAndLetsItGo() {
        Problems model = Problems.of("S: -force", "I: force - 0.1*I", "R: 0.1*I")
                .derived("force: (0.5 - 0.3*step(I - 0.1))*S*I");
        Reference reference = reference(model.caputo("0.9").initial(0.99, 0.01, 0), 100);
        assertThat(reference.warnings()).isEmpty();
        assertThat(reference.solution().remarks()).singleElement().asString().contains("slides");
        assertThat(reference.solution().at(70)[1]).isCloseTo(0.1, within(1e-10));
        assertThat(reference.solution().at(100)[1]).isLessThan(0.09);
        assertThat(Arrays.stream(reference.solution().at(100)).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void agreesWithAbmOnRandomModels() {
        Random random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            Problems model = Problems.of("x: p*x*(1 - y) + sin(t)", "y: q*abs(x) - min(y, 1)")
                    .parameters("p: " + random.nextDouble(), "q: " + random.nextDouble())
                    .caputo(String.valueOf(0.5 + random.nextDouble() / 2), trial % 2 == 0 ? "1" : "0.6")
                    .initial(-random.nextDouble(), 2 * random.nextDouble());
            Solver abm = new AdamsBashforthMoulton(Options.DEFAULTS.withStep(1e-3));
            assertThat(reference(model, 3).solution().at(3))
                    .containsExactly(abm.solve(model.build(), 3).at(3), within(1e-4));
        }
    }

    @Test
    void keepsTheDigitsOfATinySeed() {
        Reference reference = reference(scalar("y", "0.5", 1e-30), 60);
        assertThat(reference.solution().at(1)[0]).isCloseTo(1e-30 * MittagLeffler.at(0.5, 1), withinPercentage(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        y^2              | 0.17 | 0.18 | blows up near t = 0.1762527, where y
        1/(1 - t)        | 0.99 | 1.01 | blows up near t = 1,
        30*y             | 0.7  | 0.8  | overflows
        sqrt(0.5 - t)    | 0.49 | 0.51 | cannot be continued past t = 0.5,
        sqrt(-y)         | 0    | 0.01 | cannot be continued past t = 0,
        1/t              | 0    | 0.01 | too singular at the start
        t^(-0.5)         | 0    | 0.01 | too singular at the start
        sin(1e7*t)       | 0.001| 1    | work limit
        """)
    void endsWithASentence(String rate, double before, double after, String sentence) {
        Reference reference = reference(scalar(rate, "0.5", 1), 2);
        assertThat(reference.warnings().get(0)).contains(sentence);
        assertThat(reference.solution().at(before)[0]).isFinite();
        assertThat(reference.solution().at(after)[0]).isNaN();
        assertThat(reference.errorBounds().apply(after)[0]).isInfinite();
    }

    @Test
    void cannotSlideOnTwoStepsAtOnce() {
        Problems model = Problems.of("x: 1 - 2*step(x - 0.5)", "y: 1 - 2*step(y - 0.7)");
        assertThat(reference(model.caputo("0.5").initial(0, 0), 1).warnings())
                .singleElement()
                .asString()
                .contains("flip back and forth");
    }

    @Test
    void admitsThatChaosDefeatsIt() {
        Problems model = Problems.of("x: 10*(y - x)", "y: x*(28 - z) - y", "z: x*y - 8/3*z");
        Reference reference = reference(model.caputo("0.995").initial(1, 1, 1), 60);
        assertThat(reference.warnings()).singleElement().asString().contains("misses its accuracy");
        assertThat(reference.errorBounds().apply(1)[0]).isLessThan(1e-9);
        assertThat(reference.errorBounds().apply(60)[0]).isGreaterThan(0.1);
    }

    @Test
    void givesTheInitialValuesOverAnEmptySpan() {
        Reference reference = reference(scalar("-y", "0.5", 3), 0);
        assertThat(reference.solution().at(0)).containsExactly(3);
        assertThat(reference.warnings()).isEmpty();
    }
}
