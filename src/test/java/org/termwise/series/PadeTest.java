package org.termwise.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.GammaFunction;

class PadeTest {
    private static PowerSeries series(int degree, double unit, IntToDoubleFunction coefficient) {
        return new PowerSeries(IntStream.rangeClosed(0, degree)
                .mapToObj(k -> new PowerSeries.Term(k * unit, coefficient.applyAsDouble(k)))
                .toList());
    }

    /** The [n/n] approximant of exp x is P(x)/P(−x), where P has the coefficients (2n − k)! n!/((2n)! k! (n − k)!). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1, 3e6})
    void matchesTheClosedFormForTheExponentialInAnyUnitOfTime(double rate) {
        int n = 6;
        Pade pade = Pade.of(series(2 * n, 1, k -> Math.pow(rate, k) / GammaFunction.at(k + 1)), 1, n, n);
        double expected = 1;
        for (int k = 0; k <= n; k++) {
            assertThat(pade.numerator().coefficient(k) / expected).isCloseTo(1, within(1e-8));
            assertThat(pade.denominator().coefficient(k) / expected).isCloseTo(k % 2 == 0 ? 1 : -1, within(1e-8));
            expected *= rate * (n - k) / ((2.0 * n - k) * (k + 1));
        }
        assertThat(pade.polesWithin(100 / rate)).isEmpty();
    }

    @Test
    void recoversARationalFunctionFromTooHighDegrees() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            double near = Math.exp(random.nextDouble(-6, 6));
            double far = -near * random.nextDouble(1.1, 2);
            int degree = random.nextInt(2, 9);
            Pade pade = Pade.of(series(16, 1, k -> Math.pow(near, -k) + 3 * Math.pow(far, -k)), 1, degree, degree);
            assertThat(pade.denominatorDegree()).isEqualTo(2);
            assertThat(pade.numeratorDegree()).isEqualTo(1);
            assertThat(pade.polesWithin(5 * near))
                    .singleElement()
                    .satisfies(pole -> assertThat(pole / near).isCloseTo(1, within(1e-10)));
            assertThat(pade.at(3 * near)).isCloseTo(-0.5 + 3 / (1 - 3 * near / far), within(1e-10));
        }
    }

    @Test
    void aLargeConstantDoesNotHideTheOtherTerms() {
        Pade pade = Pade.of(series(8, 1, k -> k == 0 ? 1e12 : 1.0 / k), 1, 4, 4);
        assertThat(pade.denominatorDegree()).isEqualTo(4);
    }

    @Test
    void aSingularBlockGivesItsCorner() {
        // The Padé table of cos x has blocks of two by two.
        PowerSeries cosine = series(8, 1, k -> k % 2 == 1 ? 0 : (k % 4 == 0 ? 1 : -1) / GammaFunction.at(k + 1));
        assertThat(Pade.of(cosine, 1, 1, 1).at(1)).isCloseTo(1, within(1e-15));
        assertThat(Pade.of(cosine, 1, 3, 3).at(1)).isCloseTo((1 - 5.0 / 12) / (1 + 1.0 / 12), within(1e-14));
    }

    @Test
    void polynomialsAndZeroStayThemselves() {
        PowerSeries parabola = series(2, 1, k -> k == 1 ? 0 : 1);
        assertThat(Pade.of(parabola, 1, 4, 4).numerator().terms()).hasSize(2);
        assertThat(Pade.of(parabola, 1, 4, 4).poles()).isEmpty();
        assertThat(Pade.of(parabola, 1, 2, 7).at(3)).isCloseTo(10, within(1e-12));
        assertThat(Pade.of(PowerSeries.constant(5), 1, 0, 3).at(3)).isCloseTo(5, within(1e-14));
        assertThat(Pade.of(PowerSeries.ZERO, 1, 2, 2).at(3)).isZero();
    }

    @Test
    void polesInAFractionalPowerAreGivenInTime() {
        Pade pade = Pade.of(series(4, 0.5, k -> Math.pow(0.5, k)), 0.5, 2, 2);
        assertThat(pade.polesWithin(3.9)).isEmpty();
        assertThat(pade.polesWithin(5).get(0)).isCloseTo(4, within(1e-12));
    }

    @Test
    void aDoublePoleIsRealAndAComplexPairIsNot() {
        assertThat(Pade.of(series(6, 1, k -> k + 1), 1, 3, 3).polesWithin(2)).isNotEmpty();
        Pade runge = Pade.of(series(6, 1, k -> k % 2 == 1 ? 0 : k % 4 == 0 ? 1 : -1), 1, 2, 2);
        assertThat(runge.polesWithin(9)).isEmpty();
        assertThat(runge.poles().get(0).imaginary()).isCloseTo(1, within(1e-14));
    }
}
