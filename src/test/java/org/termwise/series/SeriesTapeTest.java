package org.termwise.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problems;

class SeriesTapeTest {
    private static final double START = 0.3;

    private static PowerSeries series(double... powersAndCoefficients) {
        return new PowerSeries(IntStream.range(0, powersAndCoefficients.length / 2)
                .mapToObj(i -> new PowerSeries.Term(powersAndCoefficients[2 * i], powersAndCoefficients[2 * i + 1]))
                .toList());
    }

    private static Tape tape(String expression) {
        return Problems.of("y: " + expression).initial(0).build().rates();
    }

    private static PowerSeries substitute(String expression, PowerSeries y, double degree) {
        return new SeriesTape(tape(expression), 0, 0, new Arithmetic(degree, new Work()))
                .coefficient(0, List.of(y))
                .get(0);
    }

    /** Σ λᵏAₖ(τ) must be the expression at Σ λʲyⱼ(τ), evaluated on plain numbers. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 - 2*y + y^3*t",
                "t/(1 + y)",
                "y^-2",
                "(-y)^-3",
                "y^1.7",
                "sqrt(y + t)",
                "y^t",
                "2^y",
                "exp(-y*t)",
                "log(y)",
                "log10(1 + y^2)",
                "sin(y)",
                "cos(2*y)",
                "tan(y)",
                "sinh(y)",
                "cosh(y)",
                "tanh(y)",
                "tanh(900*y)",
                "atan(y)",
                "abs(t - y)",
                "min(y, t)",
                "max(y^2, t)",
                "y*step(y - t)"
            })
    void adomianPolynomialsSumToTheExpression(String expression) {
        List<PowerSeries> components = List.of(
                series(0, 0.8, 0.7, 0.3, 1, -0.2), series(0.5, 0.4, 1.2, -0.5), series(1.7, 0.9), series(2, -0.3));
        double tau = 0.02;
        double lambda = 0.5;
        int last = 12;
        SeriesTape runner = new SeriesTape(tape(expression), START, last, new Arithmetic(10, new Work()));
        double y = 0;
        double sum = 0;
        for (int k = 0; k <= last; k++) {
            PowerSeries component = k < components.size() ? components.get(k) : PowerSeries.ZERO;
            y += Math.pow(lambda, k) * component.at(tau);
            sum += Math.pow(lambda, k)
                    * runner.coefficient(k, List.of(component)).get(0).at(tau);
        }
        double expected = tape(expression).evaluator().evaluate(START + tau, new double[] {y})[0];
        assertThat(sum).isCloseTo(expected, within(1e-13));
    }

    @Test
    void aRootOfASeriesThatStartsAtZeroShiftsItsPowers() {
        PowerSeries root = substitute("sqrt(y)", series(1, 4, 2, 4), 3);
        assertThat(root.terms())
                .containsExactly(
                        new PowerSeries.Term(0.5, 2), new PowerSeries.Term(1.5, 1), new PowerSeries.Term(2.5, -0.25));
    }

    @Test
    void dividingByAPowerLowersTheHorizon() {
        PowerSeries quotient = substitute("(1 - cos(t))/t^2", PowerSeries.ZERO, 6);
        assertThat(quotient.horizon()).isEqualTo(4);
        assertThat(quotient.coefficient(4)).isCloseTo(1.0 / 720, within(1e-18));
    }

    @Test
    void onlyASeriesThatLostTermsIsTruncated() {
        assertThat(substitute("y^3/2 + exp(1)", series(0, 1, 1, 1), 3).isTruncated())
                .isFalse();
        assertThat(substitute("y^4", series(0, 1, 1, 1), 3).isTruncated()).isTrue();
        assertThat(substitute("exp(y)", series(0, 1), 3).isTruncated()).isFalse();
        assertThat(substitute("exp(y)", series(5, 1), 3).isTruncated()).isTrue();
    }

    @Test
    void powersThatDifferByRoundingAreOne() {
        assertThat(substitute("y^3 + t^0.3", series(0.1, 1), 3).terms()).containsExactly(new PowerSeries.Term(0.3, 2));
    }

    @Test
    void whatCancelsLeavesNoTerm() {
        assertThat(substitute("0.1*y + 0.2*y - 0.3*y", series(1, 1), 3).terms()).isEmpty();
    }

    @Test
    void theCaputoDerivativeUndoesTheIntegral() {
        PowerSeries f = series(-0.2, 1, 0, 2, 1.5, -3);
        PowerSeries integral = new Arithmetic(9, new Work()).integral(f, 0.6);
        assertThat(integral.coefficient(0.6)).isCloseTo(2 / 0.8935153492876903, within(1e-15));
        assertThat(integral.derivative(0.6).at(0.7)).isCloseTo(f.at(0.7), within(1e-14));
    }
}
