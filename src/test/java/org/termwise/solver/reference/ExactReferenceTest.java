package org.termwise.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.model.Problems;

class ExactReferenceTest {
    private static Trial trial(String equation, double initial, String formula, double end) {
        return Trial.of(Problems.of("y: " + equation).initial(initial).exact("y: " + formula), end);
    }

    @Test
    void aCorrectFormulaIsTheReference() {
        Trial trial = trial("-y", 1, "exp(-t)", 10);
        assertThat(trial.reference().method()).isEqualTo("Exact solution");
        assertThat(trial.at(7)).containsExactly(StrictMath.exp(-7));
        trial.assertEndsAt(Math.exp(-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        exp(-t/2)                  | the equations give
        exp(-0.33333333*t)         | the equations give
        exp(-t/3) + sin(pi*t)^2    | the equations give
        2*exp(-t/3)                | at t = 0 it gives 2, but the initial value is 1
        """)
    void aWrongFormulaIsReportedEvenIfItFitsEveryRow(String formula, String evidence) {
        assertThat(trial("-y/3", 1, formula, 10).onlyWarning()).contains("y does not solve the model", evidence);
    }

    @Test
    void theBoundsOfAWrongFormulaReachTheTrueSolution() {
        trial("-y/3", 1, "exp(-t/2)", 10).assertBoundsCover(Math.exp(-10 / 3.0));
    }

    @Test
    void substitutionConfirmsAFormulaThatNoStepsCanFollow() {
        Trial trial = trial("30*(y - sin(t)) + cos(t)", 0, "sin(t)", 3);
        assertThat(trial.reference().description()).contains("satisfies the equations");
        trial.assertEndsAt(Math.sin(3));
    }

    @Test
    void aSecondSolutionIsNotCalledWrong() {
        assertThat(trial("sqrt(y)", 0, "t^2/4", 3).onlyWarning()).contains("more than one solution");
    }

    @Test
    void aFormulaThatLosesDigitsIsNotCalledWrong() {
        assertThat(trial("t^2/2 + y", 0, "exp(t) - 1 - t - t^2/2", 0.001).onlyWarning())
                .contains("misses its accuracy");
    }

    @Test
    void aFormulaEndsWhereTheSolutionBlowsUp() {
        Trial trial = trial("y^2", 1, "1/(1 - t)", 2);
        assertThat(trial.onlyWarning()).contains("blows up at t = 1");
        assertThat(trial.at(0.5)).containsExactly(2);
        assertThat(trial.at(1.5)[0]).isNaN();
    }

    @Test
    void theNumericalSolutionStandsInWhereAFormulaOverflows() {
        Trial trial = trial("y*(1 - y)", 0.5, "exp(t)/(1 + exp(t))", 1000);
        assertThat(trial.onlyWarning()).contains("has no value");
        assertThat(trial.at(1000)[0]).isCloseTo(1, within(1e-14));
    }
}
