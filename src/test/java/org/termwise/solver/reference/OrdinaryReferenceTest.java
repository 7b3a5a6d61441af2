package org.termwise.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.model.Problems;

/** Awkward models whose solution is known. Each row: equations, initial values, end, and the states as formulas. */
class OrdinaryReferenceTest {
    private static Reference check(String equations, String initial, double end, String solution) {
        Trial trial = Trial.of(Trial.model(equations, initial), end);
        trial.assertEndsAt(trial.atEnd(solution));
        return trial.reference();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        y: 5*t^4*y                            | 1        | 2    | exp(t^5)
        y: 30*t^29                            | 0        | 1    | 1
        y: y                                  | 1        | 600  | exp(t)
        a: -a; b: 1e-30*a - b                 | 1e-100 0 | 100  | 1e-100*exp(-t); 1e-130*t*exp(-t)
        S: 1 - S*I - S/8; I: S*I - I          | 5 0      | 100  | 8 - 3*exp(-t/8); 0
        x: v; v: -x                           | 0 1      | 1000 | sin(t); cos(t)
        y: sqrt(t)*y                          | 1        | 1    | exp(2/3)
        y: 1/sqrt(t)                          | 0        | 4    | 4
        y: -0.3*t^(-0.7)*y                    | 1        | 1    | exp(-1)
        y: log(t)                             | 0        | 2    | t*log(t) - t
        y: v; v: -2*v/t - y^5                 | 1 0      | 3    | 1/2; -1/8
        y: -sqrt(y); z: sqrt(y)               | 1 0      | 3    | 0; 1
        y: sqrt(1 - t^2)                      | 0        | 1    | pi/4
        y: sqrt((t - 1)^2)                    | 0        | 3    | 2.5
        y: exp(-((t - 50.25)*64)^2)           | 1        | 100  | 1 + sqrt(pi)/64
        y: 1/(1 + ((t - 50.25)*8)^20)         | 1        | 100  | 1 + pi/80/sin(pi/20)
        y: tanh(999*(t - 30)) - tanh(999*(t - 31)) | 1   | 100  | 3
        y: sin(pi*t)^200                      | 1        | 10   | 1.5634847900925642
        """)
    void smooth(String equations, String initial, double end, String solution) {
        assertThat(check(equations, initial, end, solution).target()).isEqualTo(1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        y: -1e6*(y - sin(t)) + cos(t)         | 0   | 10 | sin(t)
        a: -1e4*a; b: a - b                   | 1 0 | 10 | 0; exp(-t)/9999
        y: -1e5*(y - min(t, 1)); z: y         | 0 0 | 3  | 1; 2.5 - 1e-5
        """)
    void stiff(String equations, String initial, double end, String solution) {
        assertThat(check(equations, initial, end, solution).method()).startsWith("Radau");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        y: step(t - 30) - step(t - 30.001)    | 0     | 100 | 0.001
        y: step(0.001 - abs(t - 33))          | 0     | 100 | 0.002
        y: step(1e-6 - (t - 33)^2)            | 0     | 100 | 0.002
        y: step(sin(2*pi*t) - cos(0.01))      | 0     | 100 | 1/pi
        y: abs(sin(t))                        | 0     | 10  | 7 + cos(t)
        y: sqrt(max(t - 1, 0))                | 0     | 2   | 2/3
        y: 3 - min(y, 2)                      | 0     | 5   | 2 + t - log(3)
        y: 2 - min(y, 2)                      | 0     | 100 | 2
        y: -step(y)                           | 0     | 2   | 0
        y: -step(y)                           | 1     | 2   | 0
        x: v; v: 1 - 2*step(x)                | 0.5 0 | 21  | 0; -1
        x: v; v: -x; z: step(x - cos(0.01))   | 0 1 0 | 12  | sin(t); cos(t); 0.04
        """)
    void switched(String equations, String initial, double end, String solution) {
        assertThat(check(equations, initial, end, solution).target()).isEqualTo(1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        y: 1 - 2*step(y)                      | 1     | 2  | 0
        y: t - 2*step(y)                      | 0.5   | 4  | 2
        y: 1 - 2*step(y) + 3*step(t - 2)      | 1     | 3  | 2
        y: step(-y) - 2*step(y); z: step(y)   | 1 0   | 2  | 0; 1
        y: 2 - 4*step(y - sin(t))             | 0     | 20 | sin(t)
        y: 2 - 4*step(log(y*y)/(1 + t) - 1)   | 2     | 1  | e
        x: v; v: 0.2 - x - 0.4*step(v)        | 1.1 0 | 20 | 0.1; 0
        """)
    void sliding(String equations, String initial, double end, String solution) {
        assertThat(check(equations, initial, end, solution).description()).contains("slides along");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        y: y^2                                | 1   | 1    | blows up at t = 1, where y grows
        y: exp(y)                             | 0   | 1    | blows up at t = 1, where y grows
        y: 1/(1 - t)                          | 0   | 1    | blows up at t = 1, where y grows
        y: tan(t)                             | 0   | 1.58 | blows up at t = 1.57079633
        y: y^2; z: -1e6*(z - y)               | 1 1 | 1    | blows up at t = 1
        y: -1/y                               | 1   | 0.5  | at t = 0.5, where the slope of y grows
        y: sqrt(1 - t)                        | 0   | 1.01 | ends at t = 1, where the right-hand side
        y: 500*y                              | 1   | 1.4  | overflows after t = 1.3
        y: 1 - 2*step(y); z: 1 - 3*step(z)    | 1 2 | 1.01 | ends at t = 1, where a switch flips
        """)
    void aSolutionThatEndsSaysWhenAndWhy(String equations, String initial, double gone, String sentence) {
        Trial trial = Trial.of(Trial.model(equations, initial), 3);
        assertThat(trial.onlyWarning()).contains(sentence);
        assertThat(trial.at(0.99 * gone - 0.02)[0]).isFinite();
        assertThat(trial.at(gone)[0]).isNaN();
        assertThat(trial.reference().errorBounds().apply(gone)[0]).isInfinite();
    }

    @Test
    void aCheckAtTheEdgeOfStabilityRaisesNoFalseAlarm() {
        Problems endemic = Problems.of(
                        "S: mu*2.78e4 - new - mu*S + 0.000226*R",
                        "E: new - (0.467 + mu)*E",
                        "I: 0.467*E - (0.0685 + mu)*I",
                        "R: 0.0685*I - (mu + 0.000226)*R")
                .derived("new: 0.571*S*I/(S + E + I + R)*exp(-0.152*I/2.78e4)")
                .parameters("mu: 0.00192")
                .initial(2.78e4, 0, 0.0115, 0);
        assertThat(Trial.of(endemic, 2000).reference().errorEstimate()).isLessThan(1e-12);
    }

    @Test
    void aSlopeWithoutAnIntegralGivesNoValues() {
        Trial trial = Trial.of(Trial.model("y: 1/t", "0"), 1);
        assertThat(trial.onlyWarning()).contains("ends at t = 0");
        assertThat(trial.at(0.1)[0]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, 2020, 1e9})
    void theStartMayLieAnywhere(double start) {
        Trial trial = Trial.of(Trial.model("y: -y", "1").start(start), start + 10);
        assertThat(trial.at(start + 10)[0] / Math.exp(-10)).isCloseTo(1, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 200})
    void aSingleRowIsAccurateHoweverSmallItsValue(double t) {
        Reference reference = References.compute(Trial.model("y: -y", "1").build(), new double[] {t}, t);
        assertThat(reference.solution().at(t)[0] / Math.exp(-t)).isCloseTo(1, within(1e-13));
        assertThat(reference.errorEstimate()).isLessThan(1e-12);
    }

    @Test
    void theBoundsCoverTheRoundingOfInputsThatCancel() {
        Trial.of(Trial.model("y: (beta - 0.3)*y", "1").parameters("beta: 0.3000001"), 1e7)
                .assertBoundsCover(Math.E);
    }

    @Test
    void theBoundsHoldBetweenTheRowsOfRandomLogisticCurves() {
        Random random = new Random(7);
        for (int run = 0; run < 100; run++) {
            double rate = (1 + random.nextInt(64)) / 16.0;
            double odds = 1 << random.nextInt(30);
            Problems logistic = Problems.of("y: " + rate + "*y*(1 - y)").initial(1 / odds);
            Reference reference = Trial.of(logistic, 20).reference();
            double t = random.nextInt(20 * 64) / 64.0;
            double truth = 1 / (1 + (odds - 1) * Math.exp(-rate * t));
            double bound = reference.errorBounds().apply(t)[0];
            assertThat(bound).isBetween(Math.abs(reference.solution().at(t)[0] - truth), 1e-11 * truth);
        }
    }
}
