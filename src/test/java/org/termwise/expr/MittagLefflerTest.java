package org.termwise.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MittagLefflerTest {
    /** The values are mpmath's: the series in enough digits, or the asymptotic expansion. */
    @ParameterizedTest
    @CsvSource({
        "0.001, -1e6, 9.994211296572489e-07",
        "0.001, -0.71, 0.5846551950474302",
        "0.001, 0.95, 20.20959640489676",
        "0.1, -100, 0.009272657231311859",
        "0.1, -3, 0.23855934978253857",
        "0.5, -1e6, 5.641895835474742e-07",
        "0.75, -30, 0.009516692693117128",
        "0.75, 3, 100.86180177510028",
        "0.9, -100, 0.001068972418287089",
        "0.9, -3, 0.08388835403377326",
        "0.999999, -30, 3.5813763884124526e-08",
        "0.999999999999, -30, 1.2938909119019407e-13",
        "0.999999999999, -1e6, 9.999798782422122e-19",
        "1.5, -1e6, -2.8209479177017563e-07",
        "1.5, -30, -0.014470224834105875",
        "1.5, 3, 5.40461071590103",
        "2.5, -100, 5.402905069720042"
    })
    void agreesWithArbitraryPrecision(double alpha, double z, double expected) {
        assertThat(MittagLeffler.at(alpha, z)).isCloseTo(expected, withinPercentage(1e-11));
    }

    @Test
    void reducesToElementaryFunctions() {
        for (double z = -6; z <= 6; z += 0.125) {
            assertThat(MittagLeffler.at(0.5, z)).isCloseTo(Math.exp(z * z) * Erf.erfc(-z), withinPercentage(1e-10));
            assertThat(MittagLeffler.at(2, -z * z)).isCloseTo(Math.cos(z), within(1e-14));
            assertThat(MittagLeffler.at(2, z * z)).isCloseTo(Math.cosh(z), withinPercentage(1e-12));
        }
    }

    @Test
    void obeysTheDuplicationFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double alpha = 0.2 + 1.5 * random.nextDouble();
            double z = 2 * random.nextDouble();
            double mean = (MittagLeffler.at(alpha, z) + MittagLeffler.at(alpha, -z)) / 2;
            assertThat(MittagLeffler.at(2 * alpha, z * z)).isCloseTo(mean, withinPercentage(1e-11));
        }
    }

    @Test
    void hasLimitsAtInfinityAndNoValueForABadOrder() {
        assertThat(MittagLeffler.at(0.5, Double.NEGATIVE_INFINITY)).isZero();
        assertThat(MittagLeffler.at(0.5, 1000)).isInfinite();
        assertThat(MittagLeffler.at(0, 0.5)).isNaN();
        assertThat(MittagLeffler.at(-1, 0.5)).isNaN();
    }
}
