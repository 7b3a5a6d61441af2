package org.termwise.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.expr.typeset.PlainText;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.series.ConvergenceSection;
import org.termwise.study.read.StudyReader;

class ConvergenceSectionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-y^2 | 0.05 | method: adm, order: 3 | over the whole span",
                "-y^2 | 40 | method: adm, order: 3 | 0.102; after that the error in y",
                "step(t - 0.35) | 1 | method: vim, order: 0 | 0.35;",
                "1e-9 + 3e-7*t | 1 | method: dtm, order: 2, pade: [1, 1] | where the approximant of y has a pole",
                "y^2 | 2.1 | method: dtm, order: 2, pade: [1, 1] | up to t = 0.9"
            })
    void opensWithHowFarToTrustTheSeries(String rate, String end, String solver, String expected) {
        String study = "title: Test\nmodel: {equations: {y: " + rate + "}}\ninitial: {y: 1}\ntime: {end: " + end
                + "}\nsolvers: {A: {" + solver + "}}\n";
        StudyReport report = StudyReport.of(StudyReader.read("test.yaml", study));
        List<Block> blocks = ConvergenceSection.of(
                report, report.base(), report.base().solvers().get(0));
        String sentence = ((Block.Paragraph) blocks.get(0))
                .text().parts().stream().map(ConvergenceSectionTest::words).collect(Collectors.joining());
        assertThat(sentence).startsWith("A can be trusted").contains(expected);
    }

    @Test
    void aVanishingComponentDoesNotHideThatTheNextOneGrows() {
        String study = "title: Tangent\nmodel: {equations: {y: 1 + y^2}}\ninitial: {y: 0}\ntime: {end: 3}\n"
                + "solvers: {A: {method: dtm, order: 5}}";
        StudyReport report = StudyReport.of(StudyReader.read("test.yaml", study));
        assertThat(ConvergenceSection.of(
                                report, report.base(), report.base().solvers().get(0))
                        .toString())
                .contains("the ratio is 1 or more");
    }

    private static String words(Prose.Part part) {
        if (part instanceof Prose.Maths maths) {
            return PlainText.of(maths.formula());
        }
        return part instanceof Prose.Text text ? text.text() : "";
    }
}
