package org.termwise.site.pages.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.study.read.StudyReader;

class PaperCheckPageTest {
    private static final String STUDY = """
        title: Decay
        model: {equations: {y: -k*y, z: k*y}}
        parameters: {k: 1}
        initial: {y: 1, z: 0}
        time: {end: 1}
        solvers:
          DTM: {method: dtm, order: 3}
        """;

    /** The DTM column is of order 1, the reference has a misprint, and the percentage at t = 0 is of zero. */
    private static final String PUBLISHED = """
        published:
          Table 1:
            of: y
            columns: [t, reference, DTM, error%(z@DTM)]
            rows: |
              0     1.000000  1.000000  0.0
              0.25  0.778801  0.750000  0.1
              0.50  0.660531  0.500000  0.6
              0.75  0.472367  0.250000  2.2
          Equation 2:
            solver: DTM
            series: {y: 1 - 1.0*t + 0.5*t^2, z: 1.0*t}
          Figure 3:
            unchecked: It has no numbers.
        recover:
          Rate: {parameters: [k], from: [Equation 2], solver: DTM}
        """;

    private static List<Block> page(String study) {
        return PaperCheckPage.of(StudyReport.of(StudyReader.read("decay", study)));
    }

    private static <T> List<T> only(Class<T> type, List<?> things) {
        return things.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static List<Block> section(int index) {
        return only(Block.Section.class, page(STUDY + PUBLISHED)).get(index).blocks();
    }

    private static String words(Prose prose) {
        return only(Prose.Text.class, prose.parts()).stream()
                .map(Prose.Text::text)
                .collect(Collectors.joining());
    }

    @Test
    void aStudyWithoutAPaperHasNoPage() {
        assertThat(page(STUDY)).isEmpty();
    }

    @Test
    void anExactTermThatDiffersShowsTheDecimalsItIsHeldTo() {
        List<Block> page = page(STUDY + "published:\n  E: {solver: DTM, series: {y: t^2/3}}\n");
        Table table = only(Table.class, only(Block.Section.class, page).get(0).blocks())
                .get(0);
        assertThat(only(Cell.Judged.class, table.rows().get(0)))
                .extracting(Cell.Judged::printed)
                .containsExactly("1.000000000");
    }

    @Test
    void theFindingComesFirstAndTheFitLast() {
        List<Block> page = page(STUDY + PUBLISHED);
        assertThat(words(((Block.Paragraph) page.get(0)).text()))
                .startsWith("Of 16 printed numbers, as transcribed, 11 agree");
        assertThat(page.get(1)).isEqualTo(new Block.Tally(11, 0, 4, 4, 1));
        assertThat(only(Block.Section.class, page))
                .extracting(section -> words(section.title()))
                .containsExactly("Table 1", "Equation 2", "Figure 3", "Recovery: Rate");
    }

    @Test
    void aPatternIsToldOnceAndEachOfItsCellsPointsToIt() {
        List<Block> blocks = section(0);
        assertThat(only(Table.class, blocks).get(0).rows())
                .extracting(row -> only(Cell.Judged.class, row).stream()
                        .map(Cell.Judged::notes)
                        .toList())
                .containsExactly(
                        List.of("", "", "c"), List.of("", "a", ""), List.of("b", "a", ""), List.of("", "a", ""));
        List<String> notes = only(Block.Paragraph.class, blocks).stream()
                .filter(paragraph -> paragraph.tone() == Block.Tone.ASIDE)
                .map(paragraph -> words(paragraph.text()))
                .toList();
        assertThat(notes).hasSize(3);
        assertThat(notes.get(0)).contains("3 numbers", "by DTM) agree with the same method at another order");
        assertThat(notes.get(1)).contains("two swapped digits");
        assertThat(notes.get(2)).contains("cannot be decided. The reference is zero here");
    }

    @Test
    void termsWithTheSameFactorsShareALine() {
        assertThat(only(Table.class, section(1)).get(0).rows())
                .extracting(row -> only(Cell.Judged.class, row).stream()
                        .map(Cell.Judged::printed)
                        .toList())
                .containsExactly(List.of("1"), List.of("-1.0", "1.0"), List.of("0.5"));
    }
}
