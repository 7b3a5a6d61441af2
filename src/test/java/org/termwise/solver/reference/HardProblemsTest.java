package org.termwise.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.model.Problems;

/** The classic test problems, against values computed independently. */
class HardProblemsTest {
    private static final Set<String> ILL_CONDITIONED = Set.of("E5", "Arenstorf", "Lorenz, long");

    @TestFactory
    Stream<DynamicTest> theErrorStaysWithinItsBoundAndAMissedTargetIsAdmitted() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("hard-problems.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .skip(1)
                    .map(block -> block.lines().toList())
                    .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check(lines)));
        }
    }

    private static void check(List<String> lines) {
        int last = lines.size() - 1;
        double[] end = Trial.numbers(lines.get(last));
        double[] truth = Arrays.copyOfRange(end, 1, end.length);
        Trial trial = Trial.of(Trial.model(String.join(";", lines.subList(1, last - 1)), lines.get(last - 1)), end[0]);
        if (ILL_CONDITIONED.contains(lines.get(0))) {
            assertThat(trial.onlyWarning()).contains("misses its accuracy");
            trial.assertBoundsCover(truth);
        } else {
            trial.assertEndsAt(truth);
        }
    }

    /** The values are those of SciPy's Radau at a relative tolerance of 1e-12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a: -0.04*a + 1e4*b*c; b: 0.04*a - 1e4*b*c - 3e7*b^2; c: 3e7*b^2 | 1 0 0 | 1e11 | 2.08334014970e-8 8.33336077033e-14 0.999999979167
        a: 77.27*(b + a*(1 - 8.375e-6*a - b)); b: (c - (1 + a)*b)/77.27; c: 0.161*(a - c) | 1 2 3 | 360 | 1.00081487032 1228.17852155 132.055494285
        x: v; v: 1000*(1 - x^2)*v - x | 2 0 | 3000 | -1.51060693674 1.17838000073e-3
        """)
    void stiffnessIsDetectedAndTinyStatesKeepTheirDigits(String equations, String initial, double end, String values) {
        Trial trial = Trial.of(Trial.model(equations, initial), end);
        assertThat(trial.reference().method()).isEqualTo("Radau at two tolerances");
        assertThat(trial.reference().warnings()).isEmpty();
        double[] truth = Trial.numbers(values);
        for (int i = 0; i < truth.length; i++) {
            assertThat(trial.at(end)[i] / truth[i]).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void aChainOfAHundredStagesGivesPoissonProbabilities() {
        String[] equations = new String[100];
        Arrays.setAll(equations, k -> "x" + k + ": " + (k == 0 ? "" : "x" + (k - 1)) + " - x" + k);
        double[] initial = new double[100];
        initial[0] = 1;
        double[] truth = new double[100];
        Arrays.setAll(truth, k -> k == 0 ? Math.exp(-64) : truth[k - 1] * 64 / k);
        Trial.of(Problems.of(equations).initial(initial), 64).assertEndsAt(truth);
    }

    @Test
    void chaosIsNamed() {
        Trial lorenz = Trial.of(Trial.model("x: 10*(y - x); y: x*(28 - z) - y; z: x*y - 8/3*z", "1 1 1"), 60);
        assertThat(lorenz.onlyWarning()).contains("chaotic", "No verdict rests");
        assertThat(lorenz.reference().errorBounds().apply(1)[0]).isLessThan(1e-12);
        assertThat(lorenz.reference().errorBounds().apply(60)[0]).isGreaterThan(1);
    }
}
