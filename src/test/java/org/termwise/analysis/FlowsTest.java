package org.termwise.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Expr;
import org.termwise.expr.ExprPrinter;
import org.termwise.expr.Exprs;
import org.termwise.study.Study;

class FlowsTest {
    private static List<String> transfers(Study study) {
        return Analysis.of(study).flows().value().orElseThrow().transfers().stream()
                .map(transfer -> transfer.from() + ">" + transfer.to() + " " + ExprPrinter.print(transfer.rate()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.termwise.analysis.Models#epidemics")
    void flowsAndTotalsAddUpToTheEquations(String name) {
        Study study = Models.named(name);
        Analysis analysis = Analysis.of(study);
        Flows flows = analysis.flows().value().orElseThrow();
        Map<String, Double> point = new HashMap<>(study.base().parameters());
        Random random = new Random(2);
        point.replaceAll((parameter, value) -> 0.1 + random.nextDouble());
        flows.states().forEach(state -> point.put(state, 1 + random.nextDouble()));
        analysis.totals()
                .forEach(total -> point.put(
                        total.name(),
                        total.states().stream().mapToDouble(point::get).sum()));
        ToDoubleFunction<Expr> value =
                expr -> Exprs.evaluate(Exprs.inline(expr, study.model().derived()), point::get, 0);
        Map<String, Double> net = new HashMap<>();
        flows.inflows().forEach(flow -> net.merge(flow.state(), value.applyAsDouble(flow.rate()), Double::sum));
        flows.outflows().forEach(flow -> net.merge(flow.state(), -value.applyAsDouble(flow.rate()), Double::sum));
        for (Flows.Transfer flow : flows.transfers()) {
            net.merge(flow.to(), value.applyAsDouble(flow.rate()), Double::sum);
            net.merge(flow.from(), -value.applyAsDouble(flow.rate()), Double::sum);
        }
        study.model()
                .equations()
                .forEach((state, rate) ->
                        assertThat(net.get(state)).as(state).isCloseTo(value.applyAsDouble(rate), within(1e-12)));
        assertThat(analysis.totals())
                .isNotEmpty()
                .allSatisfy(total -> assertThat(value.applyAsDouble(total.rate().orElseThrow()))
                        .isCloseTo(total.states().stream().mapToDouble(net::get).sum(), within(1e-12)));
    }

    @Test
    void aShareOfAFlowComesFromItsSourceAndNotFromItsSibling() {
        Study study = Models.of(
                "S: (1 - v)*L - (1 - u)*b*S*I; V: v*L; A: (1 - p)*(1 - u)*b*S*I; I: p*(1 - u)*b*S*I - I",
                "v: 0.3, L: 1, u: 0.2, b: 1, p: 0.4",
                "S: 1, V: 0, A: 0, I: 1",
                "");
        assertThat(transfers(study)).extracting(flow -> flow.substring(0, 3)).containsExactlyInAnyOrder("S>A", "S>I");
        assertThat(Analysis.of(study).flows().value().orElseThrow().outflows())
                .extracting(Flows.Exchange::state)
                .containsExactly("I");
    }

    @Test
    void derivedQuantitiesStayUnlessTheyHideAFlow() {
        String derived = "derived: {N: S + I, force: b*I/N}";
        assertThat(transfers(
                        Models.of("S: m*N - force*S - m*S; I: force*S - m*I", "b: 1, m: 1", "S: 1, I: 1", derived)))
                .containsExactly("S>I force*S");
        assertThat(transfers(
                        Models.of("S: m*N - force*S - m*S; I: b*S*I/N - m*I", "b: 1, m: 1", "S: 1, I: 1", derived)))
                .containsExactly("S>I b*S*I/N");
    }

    @Test
    void sheddingTakesNothingFromItsSource() {
        Flows flows = Analysis.of(Models.named("hepatitis-e")).flows().value().orElseThrow();
        assertThat(flows.inflows())
                .extracting(inflow -> inflow.driver().orElse("") + ">" + inflow.state())
                .containsExactly(">S", "I>P");
        assertThat(flows.groups()).containsExactly(List.of("S", "E", "I", "R"), List.of("P"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x: 10*(y - x); y: x*(28 - z) - y; z: x*y - 8/3*z",
                "x: y; y: -sin(x) - 0.1*y; z: 0",
                "x: y; y: (1 - x^2)*y - x; z: 0",
                "x: -x; y: -y; z: 1"
            })
    void aModelWithoutCompartmentsHasNoFlows(String equations) {
        Analysis analysis = Analysis.of(Models.of(equations, "", "x: 1, y: 1, z: 1", ""));
        assertThat(analysis.flows().value()).isEmpty();
        assertThat(analysis.totals()).isEmpty();
    }

    @Test
    void aTotalIsWrittenInItself() {
        Total total = Analysis.of(Models.named("sars-cov-2")).totals().get(0);
        assertThat(ExprPrinter.print(total.rate().orElseThrow())).isEqualTo("Lambda + eta + gamma - chi*N - rho*I");
        assertThat(total.constantIn()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        S: -S*I + I; I: S*I - I                  | caputo: 1              | true
        S: -S*I + I; I: S*I - I                  | caputo: {S: 1, I: 0.9} | false
        S: -S*I + a*I; I: S*I - b*I              | caputo: 1              | true
        S: a*10 - S*I - a*S; I: S*I - a*I        | caputo: 0.9            | true
        S: a*11 - S*I - a*S; I: S*I - a*I        | caputo: 1              | false
        S: a*9 - S*I - a*S; I: S*I               | caputo: 1              | false
        """)
    void saysWhenATotalStaysConstant(String equations, String order, boolean constant) {
        Total total = Analysis.of(Models.of(equations, "a: 0.3, b: 0.1 + 0.2", "S: 9, I: 1", order))
                .totals()
                .get(0);
        assertThat(total.constantIn()).hasSize(constant ? 1 : 0);
    }

    @Test
    void aModelTooLargeToMultiplyOutLosesOnlyThosePartsThatNeedIt() {
        Analysis analysis = Analysis.of(Models.of(
                "S: 1 - S - S*I*(1 + S + I + a + b + c)^40; I: S*I*(1 + S + I + a + b + c)^40 - I",
                "a: 1, b: 1, c: 1",
                "S: 1, I: 0",
                "infected: [I]"));
        assertThat(Models.reason(analysis.flows())).contains("too large");
        assertThat(analysis.set(Study.BASE).positivity().status()).isEqualTo(Positivity.Status.PROVED);
        assertThat(analysis.set(Study.BASE).diseaseFree().value()).isPresent();
    }
}
