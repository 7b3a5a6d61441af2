package org.termwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.Equilibria.Stability;
import org.termwise.analysis.numeric.Eigenvalue;
import org.termwise.study.Study;

class EquilibriaTest {
    private static Equilibria of(String equations, String initial, String more) {
        return Models.base(equations, "", initial, more).equilibria().value().orElseThrow();
    }

    @Test
    void lorenzHasItsTextbookPointsAndEigenvalues() {
        List<Equilibrium> points = of("x: 10*(y - x); y: x*(28 - z) - y; z: x*y - 8/3*z", "x: 1, y: 1, z: 1", "")
                .points();
        assertThat(points).extracting(Equilibrium::stability).containsExactly(Stability.UNSTABLE, Stability.UNSTABLE);
        assertThat(points.get(1).point())
                .containsExactly(new double[] {Math.sqrt(72), Math.sqrt(72), 27}, within(1e-11));
        assertThat(points.get(0).eigenvalues().stream()
                        .mapToDouble(Eigenvalue::real)
                        .toArray())
                .containsExactly(
                        new double[] {(-11 + Math.sqrt(1201)) / 2, -8.0 / 3, (-11 - Math.sqrt(1201)) / 2},
                        within(1e-12));
    }

    /** The eigenvalues at (1, 1) are 1 ± √3 i, whose argument is (2/3)(π/2). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|UNSTABLE", "0.67|UNSTABLE", "2/3|CRITICAL", "0.66|STABLE", "{x: 0.5, y: 0.6}|MIXED_ORDERS"})
    void theOrderDecidesStability(String order, Stability expected) {
        Equilibria found = of("x: (x - 1) - 3*(y - 1); y: (x - 1) + (y - 1)", "x: 2, y: 1", "caputo: " + order);
        assertThat(found.points()).extracting(Equilibrium::stability).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x: -(x - 1)^2                 | CRITICAL
        x: 2*x - x^2 - 1              | CRITICAL
        x: -x^3                       | CRITICAL
        x: 1 - x - abs(x - 1)/2       | NOT_SMOOTH
        x: x*ln(50/x)                 | STABLE
        """)
    void claimsNoMoreThanTheJacobianShows(String equation, Stability expected) {
        assertThat(of(equation, "x: 2", "").points())
                .allSatisfy(point -> assertThat(point.isolated()).isTrue())
                .extracting(Equilibrium::stability)
                .containsExactly(expected);
    }

    @Test
    void aBackwardBifurcationHasTwoEndemicStatesBelowTheThreshold() {
        SetAnalysis set = Models.base(
                "S: 10 - 0.0003*S*I - 0.01*S; I: 0.0003*S*I - 0.06*I - 2*I/(2 + I)",
                "",
                "S: 90, I: 10",
                "infected: [I]");
        assertThat(set.r0().orElseThrow()).isLessThan(1);
        assertThat(set.equilibria().value().orElseThrow().points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.STABLE, Stability.STABLE, Stability.UNSTABLE);
    }

    @Test
    void findsEachStrainOnItsOwn() {
        List<Equilibrium> points = Analysis.of(Models.named("two-strains"))
                .set(Study.BASE)
                .equilibria()
                .value()
                .orElseThrow()
                .points();
        assertThat(points.stream().mapToDouble(point -> point.point()[0]).toArray())
                .containsExactly(new double[] {1000, 0.21 / 0.0005, 0.11 / 0.0003}, within(1e-9));
        assertThat(points)
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.UNSTABLE, Stability.UNSTABLE, Stability.STABLE);
    }

    @Test
    void aConservedTotalKeepsItsInitialValue() {
        Equilibria found = of("S: -0.001*S*I + 0.2*I; I: 0.001*S*I - 0.2*I", "S: 990, I: 10", "infected: [I]");
        assertThat(found.conserved()).isEqualTo(1);
        assertThat(found.points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.UNSTABLE, Stability.STABLE);
        assertThat(found.points().get(1).point()).containsExactly(new double[] {200, 800}, within(1e-9));
    }

    @Test
    void onePointStandsForAContinuumAndIsNeverCalledStable() {
        Equilibria found = of("S: -1e-5*S*I; I: 1e-5*S*I - 0.1*I; R: 0.1*I", "S: 990, I: 10, R: 0", "infected: [I]");
        assertThat(found.points()).singleElement().satisfies(point -> {
            assertThat(point.isolated()).isFalse();
            assertThat(point.stability()).isEqualTo(Stability.CRITICAL);
        });
    }

    @Test
    void manyLikeGroupsHaveTheStabilityOfOne() {
        int n = 12;
        Random random = new Random(9);
        List<String> equations = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            String force = IntStream.range(0, n)
                    .mapToObj(j -> (1 + random.nextInt(80)) + "e-3*I" + j + "/(S" + j + " + E" + j + " + I" + j + " + R"
                            + j + ")")
                    .collect(Collectors.joining(" + ", "(", ")"));
            equations.add("S#: 0.1 - F*S# - 1e-4*S#; E#: F*S# - 0.2001*E#; I#: 0.2*E# - 0.1001*I#; R#: 0.1*I# - 1e-4*R#"
                    .replace("#", "" + i)
                    .replace("F", force));
        }
        Function<String, String> each = text ->
                IntStream.range(0, n).mapToObj(i -> text.replace("#", "" + i)).collect(Collectors.joining(", "));
        Equilibria found = of(
                String.join("; ", equations),
                each.apply("S#: 990, E#: 0, I#: 10, R#: 0"),
                "infected: [" + each.apply("E#, I#") + "]");
        assertThat(found.points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.UNSTABLE, Stability.STABLE);
    }

    @Test
    void aForcedModelIsNotSearched() {
        assertThat(Models.reason(Models.base("x: sin(t) - x", "", "x: 0", "").equilibria()))
                .contains("depend on the time");
    }

    @Test
    void aLargeModelStopsAtItsBudgetAndKeepsWhatItFound() {
        int n = 100;
        String equations = IntStream.range(0, n)
                .mapToObj(i -> "x" + i + ": x" + i + "*(1 - x" + i + " - 0.1*x" + (i + 1) % n + ")")
                .collect(Collectors.joining("; "));
        Equilibria found = of(
                equations, IntStream.range(0, n).mapToObj(i -> "x" + i + ": 1").collect(Collectors.joining(", ")), "");
        assertThat(found.more()).isTrue();
        assertThat(found.points()).isNotEmpty();
    }
}
