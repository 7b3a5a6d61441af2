package org.termwise.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.termwise.analysis.Models;
import org.termwise.report.StudyReport;
import org.termwise.site.Introduction;
import org.termwise.site.Site;
import org.termwise.site.Theme;
import org.termwise.study.Study;

class AnalysisSectionsTest {
    private static Document page(Study study) {
        byte[] html = new Site(Theme.of(Map.of()), Introduction.of(""))
                .study(StudyReport.of(study))
                .files()
                .get("model.html");
        return Jsoup.parse(new String(html, StandardCharsets.UTF_8));
    }

    @Test
    void saysOnceWhatHoldsForEverySet() {
        Document page = page(Models.named("two-strains"));
        assertThat(page.text())
                .containsOnlyOnce("Positivity is proved")
                .containsOnlyOnce("The basic reproduction number is")
                .contains("continuum");
        assertThat(page.select("#flow-diagram rect.compartment")).hasSize(4);
        assertThat(page.select("#flow-diagram rect.infected")).hasSize(2);
        assertThat(page.select("#R0-formula, #sensitivity-chart")).hasSize(2);
    }

    @Test
    void sortsTheIndicesByStrength() {
        Document page = page(Models.of(
                "S: L - b*S*I - m*S; I: b*S*I - (g + m)*I",
                "g: 0.3, L: 1, b: 1, m: 0.1",
                "S: 1, I: 1",
                "infected: [I]"));
        assertThat(page.select("#sensitivity-indices tbody th").eachText()).containsExactly("m", "L", "b", "g");
    }

    @Test
    void givesTheReasonAndNoNumberWithoutADiseaseFreeState() {
        Document page = page(Models.of("S: 1 - S*I - S; I: S*I + 0.1 - I", "", "S: 1, I: 1", "infected: [I]"));
        assertThat(page.text()).contains("No disease-free state was found", "Endemic: stable");
        assertThat(page.select("#R0, #R0-formula, #sensitivity")).isEmpty();
    }

    @Test
    void aPendulumHasEquilibriaButNoDiagram() {
        Document page = page(Models.of("x: y; y: -sin(x) - 0.1*y", "", "x: 1, y: 0", ""));
        assertThat(page.text())
                .contains("Positivity is violated", "Equilibrium 1: stable", "numerical", "3.14159", "6.28319");
        assertThat(page.select("#flows, #reproduction-number")).isEmpty();
    }

    @Test
    void logisticGrowthPutsItsCapacityIntoTheFormula() {
        Study study = Models.of(
                "S: r*S*(1 - S/K) - b*S*I; I: b*S*I - g*I", "r: 1, K: 9, b: 1, g: 2", "S: 1, I: 1", "infected: [I]");
        assertThat(page(study).select("#R0-formula").text()).contains("K").doesNotContain("S");
    }

    @Test
    void theMatricesGetAHatWhereAStateHasTheirLetter() {
        String equations = "S: 1 - S*I - S; I: S*I - 2*I; X: I - X";
        for (String name : List.of("R", "V")) {
            Study study = Models.of(equations.replace("X", name), "", "S: 1, I: 1, " + name + ": 0", "infected: [I]");
            assertThat(page(study).select("#next-generation mover")).hasSize(name.equals("V") ? 2 : 0);
        }
    }
}
