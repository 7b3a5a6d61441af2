package org.termwise.solver.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.model.Problem;
import org.termwise.model.Problems;

class ForcingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*(1 - 3*y) - y^2 | 5",
                "a*sin(t)/sin(t) + t | 7",
                "-(y + t)^3 | -8",
                "(y + a)^n | 25",
                "(y + a)^(n/4) | 0",
                "(y + a)^-1 | 0",
                "(y + a)^t | 0",
                "(y + a)/t | 2.5",
                "a/(1 + y) | 0",
                "exp(y) + 2^y + max(y, 1) | 0",
                "exp(zero*y) | 0",
                "total*(y - 1) | -7",
                "y + a/season | 2.5",
                "a/total | 0"
            })
    void followsTheRule(String rate, double atTwo) {
        Problem problem = Problems.of("y: " + rate)
                .derived("total: y + a + season", "season: t")
                .parameters("a: 5", "n: 2", "zero: 0")
                .initial(1)
                .build();
        assertThat(Forcing.of(problem).evaluator().evaluate(2, new double[] {9})[0])
                .isCloseTo(atTwo, within(1e-14));
    }

    @Test
    void aChainOfDerivedQuantitiesIsNotMultipliedOut() {
        String[] chain = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> i == 0 ? "d0: y + 1" : "d" + i + ": d" + (i - 1) + " + d" + (i - 1))
                .toArray(String[]::new);
        Problem problem = Problems.of("y: d60").derived(chain).initial(1).build();
        assertThat(Forcing.of(problem).evaluator().evaluate(0, new double[] {9})[0])
                .isEqualTo(0x1p60);
    }
}
