package org.termwise.report.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.model.Problems;

class RadiusTest {
    private static OptionalDouble radius(String rate, double initial) {
        return Radius.of(Problems.of("y: " + rate).initial(initial).build());
    }

    @ParameterizedTest
    @CsvSource({
        "y^2, 4, 0.25",
        "y^2, 1e5, 1e-5",
        "y^2, 1e-5, 1e5",
        "1 - y^2, 0, 1.5708",
        "y*(1 - y), 0.1, 3.8337",
        "y*(1 - y), 0.001, 7.5877",
        "exp(-y), 1, 2.7183",
        "-1/y, 2, 2",
        "1/(1 + t^4), 0, 1"
    })
    void findsTheDistanceToTheNearestSingularity(String rate, double initial, double exact) {
        assertThat(radius(rate, initial).orElseThrow()).isCloseTo(exact, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-y", "-1e-6*y", "300*y", "-t*y", "2*t", "0", "y*cos(t)", "y*exp(t)"})
    void anEntireSolutionHasNoLimit(String rate) {
        assertThat(radius(rate, 1).orElseThrow()).isInfinite();
    }

    @Test
    void aCaputoRadiusIsGivenInTime() {
        Problems model = Problems.of("y: y^2").caputo("0.5");
        // The solution is positive, so its radius is its blow-up time; doubling y(0) divides that by 2^(1/α).
        assertThat(Radius.of(model.initial(1).build()).orElseThrow()).isCloseTo(0.1763, withinPercentage(2));
        assertThat(Radius.of(model.initial(2).build()).orElseThrow()).isCloseTo(0.1763 / 4, withinPercentage(2));
        assertThat(Radius.of(Problems.of("y: -y").caputo("0.3").initial(1).build())
                        .orElseThrow())
                .isInfinite();
    }

    @Test
    void thereIsNoneWithoutASeries() {
        assertThat(radius("1 + sqrt(y)", 0)).isEmpty();
        assertThat(radius("min(y^2, 4)", 1)).isEmpty();
    }
}
