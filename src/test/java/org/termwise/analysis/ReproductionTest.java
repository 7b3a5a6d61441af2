package org.termwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.Equilibria.Stability;
import org.termwise.expr.Expr;
import org.termwise.expr.Trees;
import org.termwise.expr.algebra.Derivative;
import org.termwise.model.Problem;
import org.termwise.study.Study;

class ReproductionTest {
    private static final String SIR = "S: L - beta*S*I - mu*S; I: beta*S*I - (g + mu)*I; R: g*I - mu*R";
    private static final String RATES = "L: 2, beta: 0.003, mu: 0.01, g: 0.1";
    private static final String START = "S: 90, I: 10, R: 5";
    private static final String INFECTED = "infected: [I]";

    /** The value, every index and the closed formula, against a formula that is differentiated in symbols. */
    private static void assertTextbook(Study study, String formula) {
        Problem problem = study.base();
        Expr textbook = Trees.parse(formula, problem.parameters().keySet());
        double expected = problem.evaluate(textbook);
        Analysis analysis = Analysis.of(study);
        SetAnalysis set = analysis.set(Study.BASE);
        assertThat(set.r0().orElseThrow()).isCloseTo(expected, within(1e-12 * expected));
        assertThat(set.r0Sensitivity().orElseThrow())
                .hasSameSizeAs(problem.parameters())
                .allSatisfy((name, index) -> {
                    double slope =
                            problem.evaluate(Derivative.of(textbook, name).orElseThrow());
                    assertThat(index).as(name).isCloseTo(slope * problem.parameter(name) / expected, within(1e-7));
                });
        Expr closed = analysis.closedForms().flatMap(ClosedForms::r0).orElseThrow();
        Problem elsewhere = Models.scattered(study, new Random(5), 0.5).base();
        assertThat(elsewhere.evaluate(closed) / elsewhere.evaluate(textbook)).isCloseTo(1, within(1e-12));
    }

    @Test
    void sir() {
        assertTextbook(Models.of(SIR, RATES, START, INFECTED), "beta*L/(mu*(g + mu))");
    }

    @Test
    void aSlowInflowBesideFastExchangeKeepsItsIndex() {
        SetAnalysis set = Models.base(
                "S: L - b*S*I - m*S - 1000*S + 10*P; P: 1000*S - 10*P - m*P; I: b*S*I - I",
                "L: 0.001, b: 0.01, m: 1e-7",
                "S: 10, P: 0, I: 5",
                INFECTED);
        assertThat(set.r0Sensitivity().orElseThrow().get("L")).isCloseTo(1, within(1e-3));
    }

    @Test
    void seirWithStandardIncidence() {
        Study study = Models.of(
                "S: mu*N - beta*S*I/N - mu*S; E: beta*S*I/N - (s + mu)*E; I: s*E - (g + mu)*I; R: g*I - mu*R",
                "beta: 0.5, s: 0.2, g: 0.1, mu: 4e-5",
                "S: 8e7, E: 0, I: 10, R: 1e6",
                "infected: [E, I]; derived: {N: S + E + I + R}");
        assertTextbook(study, "beta*s/((s + mu)*(g + mu))");
    }

    @Test
    void hostAndVector() {
        assertTextbook(Models.named("host-vector"), "sqrt(a^2*b*c*Lambda/(N_h*mu_v^2*(gamma + mu_h)))");
    }

    @Test
    void twoStrains() {
        assertTextbook(Models.named("two-strains"), "max(beta_1/(gamma_1 + mu), beta_2/(gamma_2 + mu))*Lambda/mu");
    }

    @Test
    void twoGroups() {
        Study study = Models.of(
                "S: mu - S*(a*I + b*J) - mu*S; I: S*(a*I + b*J) - g*I; U: mu - U*(c*I + d*J) - mu*U; J: U*(c*I + d*J)"
                        + " - g*J",
                "mu: 0.01, g: 0.1, a: 0.2, b: 0.05, c: 0.07, d: 0.1",
                "S: 0.5, I: 0.1, U: 1, J: 0",
                "infected: [I, J]");
        assertTextbook(study, "(a + d + sqrt((a - d)^2 + 4*b*c))/(2*g)");
    }

    @Test
    void statedNewInfectionsReplaceTheRule() {
        String equations = "T: s - d*T - k*T*V; I: k*T*V - a*I; V: n*a*I - c*V - k*T*V";
        String rates = "s: 1e4, d: 0.01, k: 2.4e-8, a: 1, n: 3000, c: 23";
        String start = "T: 1e5, I: 0, V: 1e-3";
        assertTextbook(
                Models.of(equations, rates, start, "infected: [I, V]; new-infections: {I: k*T*V}"),
                "n*k*s/(c*d + k*s)");
        Reproduction byRule = Models.base(equations, rates, start, "infected: [I, V]")
                .reproduction()
                .value()
                .orElseThrow();
        assertThat(byRule.value()).isCloseTo(2999 * 0.024 / 23, within(1e-12));
        assertThat(byRule.caveat().orElseThrow().text()).contains("negative");
    }

    @ParameterizedTest
    @ValueSource(strings = {"monkeypox", "dengue", "seirs-vaccination", "host-vector", "two-strains"})
    void isBelowOneExactlyWhenTheDiseaseFreeStateIsStable(String name) {
        Study study = Models.named(name);
        Random random = new Random(7);
        Set<Boolean> sides = new HashSet<>();
        for (int trial = 0; trial < 15; trial++) {
            SetAnalysis set = Analysis.of(Models.scattered(study, random, 2)).set(Study.BASE);
            boolean below = set.r0().orElseThrow() < 1;
            List<Equilibrium> points = set.equilibria().value().orElseThrow().points();
            assertThat(points.get(0).stability()).isEqualTo(below ? Stability.STABLE : Stability.UNSTABLE);
            assertThat(points).as("an endemic state above 1").hasSizeGreaterThanOrEqualTo(below ? 1 : 2);
            sides.add(below);
        }
        assertThat(sides).hasSize(2);
    }

    @Test
    void aClosedPopulationKeepsItsInitialValuesAndAnIndexFollowsDefinitions() {
        SetAnalysis set = Models.base(
                "S: -beta*S*I; I: beta*S*I - g*I; R: g*I",
                "beta: c/1000, c: 0.3, g: 0.1, N: 1000",
                "S: N - 10, I: 10, R: 0",
                INFECTED);
        assertThat(set.diseaseFree().value()).hasValue(Map.of("S", 990.0, "I", 0.0, "R", 0.0));
        assertThat(set.r0Sensitivity().orElseThrow()).containsEntry("c", 1.0).containsEntry("beta", 1.0);
        assertThat(set.r0Sensitivity().orElseThrow().get("N")).isCloseTo(1000.0 / 990, within(1e-8));
    }

    @Test
    void theDiseaseFreeStateIsTheOneThatIsReached() {
        String allee = "S: r*S*(S/20 - 1)*(1 - S/K) - beta*S*I; I: beta*S*I - I";
        String rates = "r: 0.1, K: 500, beta: 0.01";
        SetAnalysis above = Models.base(allee, rates, "S: 21, I: 1", INFECTED);
        assertThat(above.r0().orElseThrow()).isCloseTo(5, within(1e-12));
        assertThat(above.r0Sensitivity().orElseThrow()).containsEntry("K", 1.0).containsEntry("r", 0.0);
        assertThat(Models.base(allee, rates, "S: 19, I: 1", INFECTED).r0()).hasValue(0.0);
    }

    @Test
    void aNonlinearContinuumIsFollowedToItsEnd() {
        // S = S(0) exp(−∫A) and A = e⁻ᵗ.
        SetAnalysis set = Models.base("S: -A*S - b*S*I; A: -A; I: b*S*I - I", "b: 1", "S: 3, A: 1, I: 1", INFECTED);
        assertThat(set.r0().orElseThrow()).isCloseTo(3 / Math.E, within(1e-6));
    }

    @Test
    void tiedStrainsHaveNoIndexForWhatBreaksTheTie() {
        Map<String, Double> indices = Analysis.of(Models.named("two-strains"))
                .set("Tie")
                .r0Sensitivity()
                .orElseThrow();
        assertThat(indices.get("beta_1")).isNaN();
        assertThat(indices.get("Lambda")).isEqualTo(1);
    }

    @Test
    void aRelapseIsFlagged() {
        SetAnalysis set =
                Models.base(SIR.replace("I: ", "I: 0.3*R + ").replace("R: ", "R: -0.3*R + "), RATES, START, INFECTED);
        assertThat(set.reproduction()
                        .value()
                        .orElseThrow()
                        .caveat()
                        .orElseThrow()
                        .formulas())
                .containsExactly(new Expr.Name("R"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        S: L - beta*S*I - mu*S; I: beta*S*I + g - I         | changes at the rate {}, so it does not stay at 0. [I, g]
        S: L - beta*S*I - mu*S; I: beta*S*I + g*S - I       | [I, g*S]
        S: mu*S - beta*S*I; I: beta*S*I - I                 | come to rest
        S: L - beta*S*I; I: beta*S*I - I                    | come to rest
        S: L + sin(t) - beta*S*I - mu*S; I: beta*S*I - I    | depend on the time
        S: L - mu*S; I: beta*(1 + cos(t))*S*I - I           | needs constant ones
        S: L - mu*S; I: beta*S*sqrt(I) - I                  | not smooth
        S: L - mu*S; I: beta*S*I                            | do not all empty
        S: L - mu*S; I: beta*I*(100 - I) - I                | none counts as a new infection
        S: L - mu*S; I: -beta*S*I - I                       | no threshold
        """)
    void saysWhyThereIsNoNumber(String equations, String reason) {
        assertThat(Models.reason(
                        Models.base(equations, RATES, "S: 90, I: 10", INFECTED).reproduction()))
                .contains(reason);
    }
}
