package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.model.Problem;
import org.termwise.study.Runs;
import org.termwise.study.Study;
import org.termwise.study.read.StudyReader;

/** The five papers of the collection. The counts were computed independently, with mpmath and SymPy. */
class PapersTest {
    private static final Map<String, Audit> AUDITS = new ConcurrentHashMap<>();

    private static Study study(String name) {
        return StudyReader.read(Path.of("studies", name + ".yaml"));
    }

    private static Audit audit(String name) {
        return AUDITS.computeIfAbsent(name, unused -> Audit.of(new Runs(study(name))));
    }

    @ParameterizedTest
    @CsvSource({
        "sars-cov-2, 174, 4, 108",
        "monkeypox, 83, 22, 126",
        "hepatitis-e, 22, 0, 159",
        "ebola, 14, 0, 28",
        "dengue, 0, 0, 0"
    })
    void counts(String name, int matches, int close, int differs) {
        Counts counts = audit(name).counts();
        assertThat(List.of(counts.matches(), counts.close(), counts.differs(), counts.undecided()))
                .containsExactly(matches, close, differs, 0);
    }

    @Test
    void mostPercentageErrorsOfSarsFollowFromItsOwnColumns() {
        assertThat(Cause.all(audit("sars-cov-2").cells()).get(new Cause(Explanation.Kind.PRINTED_COLUMNS, "")))
                .hasSize(47);
    }

    @Test
    void theDifferencesOfEbolaHaveOneCause() {
        assertThat(audit("ebola").finding().get(1))
                .startsWith(
                        "We found a cause for all 28 differences: those numbers agree under other parameter values");
    }

    @Test
    void theEbolaSeriesPinDownSevenRates() {
        Recovery recovery = audit("ebola").recoveries().get(0);
        assertThat(recovery.agreeAfter()).isEqualTo(21);
        assertThat(recovery.parameters())
                .filteredOn(parameter -> !parameter.pinned())
                .extracting(parameter -> parameter.input().name())
                .containsExactly("epsilon_1", "epsilon_2", "psi_1", "psi_2", "psi_4");
        assertPinnedValuesAreThoseOfTheRecoveredSet("ebola");
    }

    @Test
    void theMonkeypoxTablesPinDownAllFive() {
        Recovery recovery = audit("monkeypox").recoveries().get(0);
        assertThat(recovery.agreeAfter()).isEqualTo(77);
        assertThat(recovery.parameters()).allMatch(Recovery.Parameter::pinned);
        assertPinnedValuesAreThoseOfTheRecoveredSet("monkeypox");
    }

    @Test
    void aNumberThatFollowsItsColumnIsNoMisprint() {
        // 191.7394 is our 191.77392 with a digit dropped, by luck: its whole column comes from another set.
        assertThat(Cause.all(audit("monkeypox").cells())).doesNotContainKey(new Cause(Explanation.Kind.MISPRINT, ""));
    }

    @Test
    void aColumnThatCrossesAnotherSetIsNotAscribedToIt() {
        // The LADM column follows the printed series, and at t = 0.2 happens to meet the curve of “Figure 9b”.
        assertThat(Cause.all(audit("sars-cov-2").cells()).keySet())
                .extracting(Cause::kind)
                .doesNotContain(Explanation.Kind.OTHER_SET);
    }

    @Test
    void aPaperWithoutNumbersSaysSo() {
        assertThat(audit("dengue").finding()).containsExactly("None of the paper’s printed numbers can be checked.");
        assertThat(audit("tutorial").finding()).isEmpty();
    }

    private static void assertPinnedValuesAreThoseOfTheRecoveredSet(String name) {
        Problem recovered = study(name).set("Recovered");
        assertThat(audit(name).recoveries().get(0).parameters())
                .filteredOn(Recovery.Parameter::pinned)
                .allSatisfy(parameter -> assertThat(parameter.value() / recovered.value(parameter.input()))
                        .isCloseTo(1, within(2e-3)));
    }
}
