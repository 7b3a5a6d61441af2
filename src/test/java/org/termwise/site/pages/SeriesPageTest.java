package org.termwise.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.MathMl;
import org.termwise.expr.typeset.Tex;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.series.SeriesPage;
import org.termwise.study.read.StudyReader;

class SeriesPageTest {
    private static final String DECAY = """
        title: Decay
        model: {equations: {y: -k*y}, caputo: q}
        parameters: {k: 2, q: 1}
        initial: {y: 1}
        time: {end: 0.5}
        """;

    private static List<Page> pages(String study) {
        return SeriesPage.of(StudyReport.of(StudyReader.read("study", study)));
    }

    /** Every block of a page, with or without what is folded away. */
    private static Stream<Block> flat(List<Block> blocks, boolean folded) {
        return blocks.stream().flatMap(block -> {
            if (block instanceof Block.Section section) {
                return flat(section.blocks(), folded);
            }
            return folded && block instanceof Block.Fold fold ? flat(fold.blocks(), true) : Stream.of(block);
        });
    }

    private static Stream<Block.Equations> equations(Page page, boolean folded) {
        return flat(page.blocks(), folded)
                .filter(Block.Equations.class::isInstance)
                .map(Block.Equations.class::cast);
    }

    private static List<String> tex(Page page, String anchor) {
        return equations(page, true)
                .filter(block -> block.anchor().equals(anchor))
                .flatMap(block -> block.lines().stream())
                .map(line -> Tex.of(Formulas.row(line.left(), Formulas.EQUALS, line.right()))
                        .replace(" ", ""))
                .toList();
    }

    private static String text(Page page) {
        return flat(page.blocks(), true)
                .filter(Block.Paragraph.class::isInstance)
                .map(Object::toString)
                .collect(Collectors.joining());
    }

    @Test
    void aStudyWithoutASeriesSolverHasNoPage() {
        assertThat(pages(DECAY + "solvers: {RK4: {method: rk4, step: 0.1}}")).isEmpty();
    }

    @Test
    void eachSetHasItsOwnSumsAndLinksToTheSharedScheme() {
        List<Page> pages = pages(DECAY + "sets: {Slow: {q: 0.5}}\nsolvers: {L: {method: ladm, order: 2}}");
        assertThat(pages).extracting(Page::file).containsExactly("series.html", "series-Slow.html");
        assertThat(tex(pages.get(0), "sum-L")).containsExactly("y(t)=1-2\\,t+2\\,t^{2}");
        assertThat(tex(pages.get(1), "sum-L"))
                .containsExactly(
                        "y(t)=1-2\\cdot\\frac{t^{q}}{\\Gamma(q+1)}+4\\cdot\\frac{t^{2\\,q}}{\\Gamma(2\\,q+1)}");
        assertThat(tex(pages.get(1), "laplace-L")).last().isEqualTo("\\mathcal{L}\\{y_{2}\\}=\\frac{4}{s^{2\\,q+1}}");
        assertThat(text(pages.get(1))).contains("series.html#series-L");
    }

    @Test
    void anApproximantIsGivenWithItsPoles() {
        Page page = pages(DECAY + "solvers: {P: {method: dtm, order: 2, pade: [1, 1]}}")
                .get(0);
        assertThat(tex(page, "pade-P")).containsExactly("P_{y}=1-t", "Q_{y}=1+t");
        Table poles = (Table) flat(page.blocks(), false)
                .filter(Table.class::isInstance)
                .findFirst()
                .orElseThrow();
        assertThat(poles.rows().get(0).get(2)).isEqualTo(new Cell.Text(Prose.math(Formulas.number(-1))));
    }

    @Test
    void notesSayWhatAgreesWhatWasDroppedAndWhatFailed() {
        List<Page> pages = pages(DECAY + """
            sets: {Slow: {q: 0.5}}
            solvers:
              A: {method: adm, order: 3}
              B: {method: ladm, order: 3}
              C: {method: vim, order: 5, degree: 2}
              D: {method: dtm, order: 4, step: 0.1}
            """);
        assertThat(text(pages.get(0)))
                .containsOnlyOnce("must agree with")
                .contains("were dropped")
                .doesNotContain("WARNING");
        assertThat(text(pages.get(1))).contains("WARNING", "cannot restart");
        assertThat(tex(pages.get(1), "sum-D")).isEmpty();
    }

    @Test
    void aLargeModelOfHighOrderStaysLight() {
        int states = 60;
        StringBuilder study = new StringBuilder("title: Ring\ntime: {end: 0.1}\nmodel:\n  equations:\n");
        StringBuilder initial = new StringBuilder("initial:\n");
        for (int i = 0; i < states; i++) {
            study.append("    y_" + i + ": 0.1 + y_" + (i + 1) % states + "*(1 - y_" + i + ")\n");
            initial.append("  y_" + i + ": 1/" + (i + 2) + "\n");
        }
        Page page = pages(study + initial.toString()
                        + "solvers: {L: {method: ladm, order: 12}, V: {method: vim, order: 6}}")
                .get(0);
        ToIntFunction<Block.Equations> bytes = block -> block.lines().stream()
                .mapToInt(line -> MathMl.display(line.left()).length()
                        + MathMl.display(line.right()).length())
                .sum();
        assertThat(equations(page, false).mapToInt(bytes).sum()).isBetween(1, 30_000);
        assertThat(equations(page, true).mapToInt(bytes).sum()).isLessThan(1_000_000);
        assertThat(text(page)).contains("20 of the 60 states", "results.json");
    }

    @Test
    void aSolverShowsItsOwnNotes() {
        Page page = pages(DECAY + "solvers: {L: {method: ladm, order: 2, notes: As in the paper.}}")
                .get(0);
        assertThat(flat(page.blocks(), false)).contains(new Block.Markdown("As in the paper."));
    }
}
