package org.termwise.report.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.expr.Algebra;
import org.termwise.expr.Expr;
import org.termwise.expr.Polynomial;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.report.derivation.Display.Step;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.solver.series.SeriesSolution;

/** Every line that a derivation shows must be true of the numbers that the solver computed. */
class DerivationsTest {
    private static final int ORDER = 9;

    /** So near the start that the partial sum is the solution, and no dropped power counts. */
    private static final double NEAR = 0.004;

    private static final double FAR = 0.7;

    private static final List<SolverSpec> SPECS = Stream.concat(
                    Arrays.stream(Method.values()).filter(method -> method.family().isSeries()).map(method -> new SolverSpec(method, Options.DEFAULTS)),
                    Stream.of(Method.ADM, Method.LADM).map(method -> new SolverSpec(method, Options.DEFAULTS.withLateForcing(true))))
            .toList();

    private static Problems epidemic() {
        return Problems.of("S: Lambda*(1 - p*I) - beta*S*I - mu*S + eta", "I: beta*S*I + Lambda*p*I - (gamma + mu)*I")
                .parameters("Lambda: 0.5", "p: 0.05", "beta: 0.4", "mu: 0.1", "gamma: 0.3", "eta: 0.02", "alpha: 0.8", "q: 0.95")
                .initial(3, 0.2);
    }

    private static Problems standardIncidence() {
        return Problems.of("S: Lambda - lambda*S", "I: lambda*S - g*I/(1 + k*I)", "R: g*I/(1 + k*I) - R/7")
                .derived("N: S + I + R", "lambda: beta*I/N")
                .parameters("Lambda: 0.2", "beta: 0.9", "g: 0.3", "k: 0.5")
                .initial(2, 0.5, 0.25);
    }

    static Stream<Problem> models() {
        return Stream.of(
                        epidemic(),
                        epidemic().caputo("alpha"),
                        epidemic().caputo("2/3"),
                        epidemic().caputo("alpha", "q"),
                        epidemic().start(-2),
                        standardIncidence(),
                        Problems.of("x: t + x*(1 - y)", "y: y*(x*t^2 - 3)").initial(1, 0.5).caputo("0.9", "1"),
                        Problems.of("x: t^2 + x*y*t", "y: x*x*y - 1").initial(1.3, 0.5).start(2),
                        Problems.of("x: cos(t) - x*exp(-y)", "y: sqrt(x) + sin(t)*y^1.5").initial(1.3, 0.5).start(1),
                        Problems.of("y: (a + y)^n - y/y + abs(y - 2)").parameters("a: 0.3", "n: 2").initial(0.4),
                        Problems.of("y: (a + y)^n").parameters("a: 0.3", "n: 2.5").initial(0.4),
                        Problems.of("s: A - s*n*c_1", "n: k*s - s_1*n").parameters("A: 1", "c_1: 2", "k: 3", "s_1: 0.7").initial(1.1, 0.6))
                .map(Problems::build);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyLineHolds(Problem problem) {
        SPECS.forEach(spec -> verify(problem, spec));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLineHoldsOnARandomModel(long seed) {
        Problem problem = randomModel(new Random(seed));
        SPECS.forEach(spec -> verify(problem, spec));
    }

    static LongStream seeds() {
        return LongStream.range(0, 8).map(seed -> seed * 7919);
    }

    @Test
    void realPowersOfTheTimeAreIntegratedInSymbols() {
        Problem problem = Problems.of("y: t^(2 - a)/Gamma(3 - a) + sqrt(t) - y^2").parameters("a: 0.6").caputo("a").initial(0.3).build();
        assertThat(verifyFirstComponents(problem, spec(Method.LADM, 1))).contains(Step.COEFFICIENTS);
    }

    @Test
    void solversSaidToAgreeDo() {
        Problem linear = Problems.of("x: 1 - y", "y: x - y/3").initial(1, 2).build();
        Problem unforced = Problems.of("x: -x*y", "y: x*y - y").initial(1, 2).build();
        int claims = 0;
        for (Problem problem : Stream.concat(Stream.of(linear, unforced), models()).toList()) {
            Derivations derivations = new Derivations(problem);
            for (int order : new int[] {1, 3}) {
                Map<SolverSpec, Solution> solved = new LinkedHashMap<>();
                SPECS.forEach(spec -> {
                    SolverSpec cut = new SolverSpec(spec.method(), spec.options().withOrder(order).withDegree(8));
                    solved.put(cut, cut.solve(problem, problem.start() + FAR));
                });
                solved.values().removeIf(solution -> solution.failure().isPresent());
                for (SolverSpec one : solved.keySet()) {
                    for (SolverSpec other : solved.keySet()) {
                        if (!one.equals(other) && derivations.agreement(one, other, problem).isPresent()) {
                            claims++;
                            double t = problem.start() + FAR;
                            assertThat(solved.get(one).at(t)).as("%s and %s", one, other).containsExactly(solved.get(other).at(t), within(1e-10));
                        }
                    }
                }
            }
        }
        assertThat(claims).isGreaterThan(500);
    }

    @Test
    void aProductHasTheTextbookPolynomials() {
        Problem problem = epidemic().build();
        Derivations derivations = new Derivations(problem);
        List<Line> lines = derivations.of(spec(Method.ADM, 20), problem).polynomials().displays().get(0).lines();
        Notation notation = derivations.notation();
        Expr expected = IntStream.rangeClosed(0, 7)
                .mapToObj(j -> Algebra.multiply(notation.component("S", j), notation.component("I", 7 - j)))
                .reduce(Algebra.ZERO, Algebra::add);
        assertThat(lines).hasSize(8);
        assertThat(Polynomial.of(lines.get(7).right())).isEqualTo(Polynomial.of(expected));
    }

    @Test
    void quotientsReachTheSeventhPolynomial() {
        Problem problem = standardIncidence().build();
        assertThat(new Derivations(problem).of(spec(Method.ADM, 7), problem).polynomials().displays())
                .hasSize(2)
                .allSatisfy(display -> assertThat(display.lines()).hasSize(8));
    }

    @Test
    void aSetThatChangesTheForcingGetsItsOwnWorking() {
        Problem whole = Problems.of("y: (a + y)^n").parameters("a: 0.3", "n: 2").initial(0.4).build();
        Derivations derivations = new Derivations(whole);
        Derivation first = derivations.of(spec(Method.ADM, 2), whole);
        assertThat(derivations.of(spec(Method.ADM, 2), whole.with(Input.parameter("a"), 1))).isSameAs(first);
        assertThat(derivations.of(spec(Method.ADM, 2), whole.with(Input.parameter("n"), 2.5))).isNotEqualTo(first);
    }

    @Test
    void anEquationTooLongToMultiplyOutIsSaidToBeLeftOut() {
        Problem problem = Problems.of("x: (x + y + z + 1)^40", "y: x", "z: y").initial(0, 0, 0).build();
        Derivation derivation = new Derivations(problem).of(spec(Method.HPM, 200), problem);
        assertThat(derivation.scheme().omissions()).singleElement().asString().contains("2 of the 3 states");
        assertThat(derivation.firstComponents().isEmpty()).isTrue();
    }

    private static SolverSpec spec(Method method, int order) {
        return new SolverSpec(method, Options.DEFAULTS.withOrder(order));
    }

    private static void verify(Problem problem, SolverSpec spec) {
        if (spec.method() == Method.DTM && problem.isFractional() && (problem.commonOrder().isEmpty() || SplitModel.hasTime(problem.model()))) {
            return;
        }
        verifyScheme(problem, new SolverSpec(spec.method(), spec.options().withOrder(Recipe.of(spec).iterates() ? 3 : ORDER).withDegree(13)));
        verifyFirstComponents(problem, spec.withOrder(2));
    }

    /** The polynomials are checked through the recurrence, which gives the next component only if they are right. */
    private static void verifyScheme(Problem problem, SolverSpec spec) {
        Derivations derivations = new Derivations(problem);
        Derivation derivation = derivations.of(spec, problem);
        Interpreter interpreter = interpreter(problem, spec, derivations.notation());
        interpreter.bind(Letter.FREQUENCY, 2 / NEAR);
        interpreter.bind(Letter.MULTIPLIER, -1);
        interpreter.embed(spec.method() == Method.HPM || spec.method() == Method.VHPM ? 0.7 : 1);
        List<Display> families = derivation.polynomials().displays();
        families.forEach(family -> family.lines().forEach(interpreter::define));
        int known = families.stream().mapToInt(family -> family.lines().size()).min().orElse(Recipe.of(spec).iterates() ? 2 : 4);
        assertThat(families).allSatisfy(family -> assertThat(family.lines()).hasSizeGreaterThan(3));
        assertThat(derivation.scheme().displays()).hasSizeGreaterThan(2);
        for (Display display : derivation.scheme().displays()) {
            boolean general = Set.of(Step.NEXT_COMPONENT, Step.GENERAL_POWER, Step.RECURRENCE, Step.NEXT_PROBLEM, Step.NEXT_ITERATE, Step.MULTIPLIER_TAKEN)
                    .contains(display.step());
            for (int n = general ? display.index() : 1; n < (general ? known : 2); n++) {
                interpreter.bind(Letter.COMPONENT_INDEX, n);
                interpreter.bind(Letter.TRANSFORM_INDEX, n);
                // VHPM computes no iterates. Its functional is that of VIM, and is checked there.
                if (display.step() != Step.NAMED_TERMS && (display.step() != Step.CORRECTION_FUNCTIONAL || spec.method() == Method.VIM)) {
                    interpreter.sumUpTo(Set.of(Step.DECOMPOSITION, Step.EMBEDDED_SERIES).contains(display.step()) ? known - 1 : ORDER);
                    display.lines().forEach(line -> verify(line, interpreter, derivations.notation(), NEAR, spec.method() + " " + display.step()));
                }
            }
        }
    }

    private static List<Step> verifyFirstComponents(Problem problem, SolverSpec spec) {
        Derivations derivations = new Derivations(problem);
        Working working = derivations.of(spec, problem).firstComponents();
        Interpreter interpreter = interpreter(problem, spec, derivations.notation());
        interpreter.bind(Letter.FREQUENCY, 2 / FAR);
        CoefficientValues values = new CoefficientValues(problem, derivations.notation(), working);
        working.displays().stream().filter(display -> display.step() == Step.COEFFICIENTS).forEach(display -> display.lines().forEach(line -> {
            interpreter.define(line);
            assertThat(values.of(line).orElseThrow()).isCloseTo(interpreter.value(line.right(), FAR), within(1e-12));
        }));
        assertThat(working.isEmpty()).isFalse();
        for (Display display : working.displays()) {
            display.lines().forEach(line -> verify(line, interpreter, derivations.notation(), FAR, spec.method() + " " + display.step()));
        }
        return working.displays().stream().map(Display::step).toList();
    }

    private static void verify(Line line, Interpreter interpreter, Notation notation, double tau, String where) {
        if (notation.meaning(line.right()).orElse(null) instanceof Symbol.InverseLaplace inverse) {
            verify(new Line(notation.laplace(line.left()), inverse.body()), interpreter, notation, tau, where);
            return;
        }
        double right = interpreter.value(line.right(), tau);
        double tolerance = Algebra.is(line.right(), 0) ? 1e-9 : 1e-6 * Math.abs(right) + (tau == FAR ? 1e-13 : 0);
        assertThat(interpreter.value(line.left(), tau)).as(where).isFinite().isCloseTo(right, within(tolerance));
    }

    private static Interpreter interpreter(Problem problem, SolverSpec spec, Notation notation) {
        SeriesSolution solution = (SeriesSolution) spec.solve(problem, problem.start() + NEAR);
        return new Interpreter(problem, notation, IntStream.rangeClosed(0, solution.order()).mapToObj(solution::step).toList(), solution.iterates());
    }

    private static Problem randomModel(Random random) {
        List<String> shapes = List.of("a", "X", "X*Y", "(a + b)*X", "a*X*Y*X", "(1 - b*X)*(a + Y)", "(X - a)^2/b", "t*X", "X*Y/N", "X/(a + Y)", "exp(-b*X)");
        int reach = shapes.size() - (random.nextBoolean() ? 0 : 4);
        String[] equations = Stream.of("u", "v")
                .map(state -> state + ": " + IntStream.range(0, 3)
                        .mapToObj(i -> (random.nextBoolean() ? " + 0." : " - 0.") + (11 + random.nextInt(88)) + "*" + shapes.get(i == 0 ? 2 : random.nextInt(reach))
                                .replace("X", random.nextBoolean() ? "u" : "v")
                                .replace("Y", random.nextBoolean() ? "u" : "v"))
                        .collect(Collectors.joining("", "0.13*" + state, "")))
                .toArray(String[]::new);
        return Problems.of(equations)
                .derived("N: u + b*v")
                .parameters("a: 0.37", "b: 0.81", "alpha: 0.75")
                .caputo(random.nextBoolean() ? "1" : "alpha")
                .start(random.nextInt(2))
                .initial(0.5 + random.nextDouble(), 0.5 + random.nextDouble())
                .build();
    }
}
