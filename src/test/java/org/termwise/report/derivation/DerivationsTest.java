package org.termwise.report.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.report.derivation.Display.Step;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.solver.series.SeriesSolution;

/** Every line that a derivation shows must be true of the numbers that the solver computed. */
class DerivationsTest {
    private static final int ORDER = 9;

    /** So near the start that the partial sum is the solution, and no dropped power counts. */
    private static final double NEAR = 0.004;

    private static final double FAR = 0.7;

    @ParameterizedTest
    @MethodSource("org.termwise.report.derivation.Examples#models")
    void everyLineHolds(Problem problem) {
        Examples.SPECS.forEach(spec -> verify(problem, spec));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLineHoldsOnARandomModel(long seed) {
        Problem problem = Examples.randomModel(new Random(seed));
        Examples.SPECS.forEach(spec -> verify(problem, spec));
    }

    static LongStream seeds() {
        return LongStream.range(0, 8).map(seed -> seed * 7919);
    }

    @Test
    void realPowersOfTheTimeAreIntegratedInSymbols() {
        Problem problem = Problems.of("y: t^(2 - a)/Gamma(3 - a) + sqrt(t) - y^2")
                .parameters("a: 0.6")
                .caputo("a")
                .initial(0.3)
                .build();
        assertThat(verifyFirstComponents(problem, spec(Method.LADM, 1))).contains(Step.COEFFICIENTS);
    }

    @Test
    void anIntegralWithoutAClosedFormStands() {
        Problem problem = Problems.of("S: 0.2 - S*I/N", "I: S*I/N - I/3", "R: I/3")
                .derived("N: S + I + R")
                .initial(2, 1, 1)
                .build();
        assertThat(verifyFirstComponents(problem, spec(Method.LADM, 2)))
                .containsExactly(Step.COMPONENT_TRANSFORM, Step.INVERTED, Step.COMPONENT, Step.COEFFICIENTS);
    }

    @Test
    void aProductHasTheTextbookPolynomials() {
        Problem problem = Examples.epidemic().build();
        Derivations derivations = new Derivations(problem);
        List<Line> lines = derivations
                .of(spec(Method.ADM, 20), problem)
                .polynomials()
                .displays()
                .get(0)
                .lines();
        Notation notation = derivations.notation();
        Expr expected = IntStream.rangeClosed(0, 7)
                .mapToObj(j -> Algebra.multiply(notation.component("S", j), notation.component("I", 7 - j)))
                .reduce(Algebra.ZERO, Algebra::add);
        assertThat(lines).hasSize(8);
        assertThat(Polynomial.of(lines.get(7).right())).isEqualTo(Polynomial.of(expected));
    }

    @Test
    void quotientsReachTheSeventhPolynomial() {
        Problem problem = Examples.standardIncidence().build();
        assertThat(new Derivations(problem)
                        .of(spec(Method.ADM, 7), problem)
                        .polynomials()
                        .displays())
                .hasSize(2)
                .allSatisfy(display -> assertThat(display.lines()).hasSize(8));
    }

    @Test
    void aSetThatChangesTheForcingGetsItsOwnWorking() {
        Problem whole = Problems.of("y: (a + y)^n")
                .parameters("a: 0.3", "n: 2")
                .initial(0.4)
                .build();
        Derivations derivations = new Derivations(whole);
        Derivation first = derivations.of(spec(Method.ADM, 2), whole);
        assertThat(derivations.of(spec(Method.ADM, 2), whole.with(Input.parameter("a"), 1)))
                .isSameAs(first);
        assertThat(derivations.of(spec(Method.ADM, 2), whole.with(Input.parameter("n"), 2.5)))
                .isNotEqualTo(first);
    }

    @Test
    void anEquationTooLongToMultiplyOutIsSaidToBeLeftOut() {
        Problem problem = Problems.of("x: (x + y + z + 1)^40", "y: x", "z: y")
                .initial(0, 0, 0)
                .build();
        Derivation derivation = new Derivations(problem).of(spec(Method.HPM, 200), problem);
        assertThat(derivation.scheme().omissions()).singleElement().asString().contains("2 of the 3 states");
        assertThat(derivation.firstComponents().isEmpty()).isTrue();
    }

    private static SolverSpec spec(Method method, int order) {
        return new SolverSpec(method, Options.DEFAULTS.withOrder(order));
    }

    private static void verify(Problem problem, SolverSpec spec) {
        if (spec.method() == Method.DTM
                && problem.isFractional()
                && (problem.commonOrder().isEmpty() || SplitModel.hasTime(problem.model()))) {
            return;
        }
        verifyScheme(
                problem,
                new SolverSpec(
                        spec.method(),
                        spec.options()
                                .withOrder(Recipe.of(spec).iterates() ? 3 : ORDER)
                                .withDegree(13)));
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
        int known = families.stream()
                .mapToInt(family -> family.lines().size())
                .min()
                .orElse(Recipe.of(spec).iterates() ? 2 : 4);
        assertThat(families).allSatisfy(family -> assertThat(family.lines()).hasSizeGreaterThan(3));
        assertThat(derivation.scheme().displays()).hasSizeGreaterThan(2);
        for (Display display : derivation.scheme().displays()) {
            boolean general = Set.of(
                            Step.NEXT_COMPONENT,
                            Step.GENERAL_POWER,
                            Step.RECURRENCE,
                            Step.NEXT_PROBLEM,
                            Step.NEXT_ITERATE,
                            Step.MULTIPLIER_TAKEN)
                    .contains(display.step());
            for (int n = general ? display.index() : 1; n < (general ? known : 2); n++) {
                interpreter.bind(Letter.COMPONENT_INDEX, n);
                interpreter.bind(Letter.TRANSFORM_INDEX, n);
                // VHPM computes no iterates. Its functional is that of VIM, and is checked there.
                if (display.step() != Step.NAMED_TERMS
                        && (display.step() != Step.CORRECTION_FUNCTIONAL || spec.method() == Method.VIM)) {
                    interpreter.sumUpTo(
                            Set.of(Step.DECOMPOSITION, Step.EMBEDDED_SERIES).contains(display.step())
                                    ? known - 1
                                    : ORDER);
                    display.lines()
                            .forEach(line -> verify(
                                    line,
                                    interpreter,
                                    derivations.notation(),
                                    NEAR,
                                    spec.method() + " " + display.step()));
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
        working.displays().stream()
                .filter(display -> display.step() == Step.COEFFICIENTS)
                .forEach(display -> display.lines().forEach(line -> {
                    interpreter.define(line);
                    assertThat(values.of(line).orElseThrow())
                            .isCloseTo(interpreter.value(line.right(), FAR), within(1e-12));
                }));
        assertThat(working.isEmpty()).isFalse();
        for (Display display : working.displays()) {
            // An integral that stands equals its series only within the radius of convergence.
            boolean expanded = display.lines().stream()
                    .anyMatch(line -> Exprs.any(
                            line.right(),
                            leaf -> derivations.notation().meaning(leaf).orElse(null) instanceof Symbol.Integral));
            display.lines()
                    .forEach(line -> verify(
                            line,
                            interpreter,
                            derivations.notation(),
                            expanded ? FAR / 5 : FAR,
                            spec.method() + " " + display.step()));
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
        return new Interpreter(
                problem,
                notation,
                IntStream.rangeClosed(0, solution.order())
                        .mapToObj(solution::step)
                        .toList(),
                solution.iterates());
    }
}
