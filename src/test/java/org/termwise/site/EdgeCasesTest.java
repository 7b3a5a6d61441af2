package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.termwise.cli.Cli;

/** What the pages say and draw for studies at the edges. */
class EdgeCasesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Files.writeString(folder.resolve("late.yaml"), """
            title: Late
            model: {equations: {y: -k*y}}
            parameters: {k: 1}
            initial: {y: 7e7}
            sets: {Slow: {k: 0.5}}
            time: {start: 2020, end: 2021, step: 0.02}
            solvers:
              LADM: {method: ladm, order: 2}
              DTM: {method: dtm, order: 2}
              Euler: {method: euler, step: 0.1}
              RK4: {method: rk4, step: 0.1}
            """);
        String blowUp = "{title: Pole, model: {equations: {y: y^2}}, initial: {y: 1}, time: {end: %d},"
                + " solvers: {RK4: {method: rk4, step: 0.01}}}";
        Files.writeString(folder.resolve("pole.yaml"), blowUp.formatted(3));
        Files.writeString(folder.resolve("early.yaml"), blowUp.formatted(30));
        Files.writeString(folder.resolve("decades.yaml"), """
            title: Decades
            model: {equations: {x: -k*x, y: k*x - y, c: 0}}
            parameters: {k: 1000}
            initial: {x: 1, y: 0, c: 1}
            time: {points: [0, 0.001, 0.01, 0.1, 1, 10, 1000]}
            solvers: {Radau: {method: radau}}
            sweeps: {Rate: {vary: k, values: [500, 1000], show: y}}
            """);
        Cli.run("build", folder, "--out", folder.resolve("site")).succeeded();
    }

    private static Document page(String path) throws IOException {
        return Jsoup.parse(folder.resolve("site").resolve(path));
    }

    @Test
    void theLeadSaysHowFarEachSolverIsValidAndForWhichSet() throws IOException {
        Document overview = page("late/index.html");
        assertThat(overview.select(".lead").text().replace(" ", ""))
                .isEqualTo("RK4isvalidthroughout,uptot=2021;LADMandDTMuntilt=2020.08.Eulerisnotvalidevenatt=2020.02.");
        assertThat(overview.select(".lead + p").text()).contains("base set", "the other set");
    }

    @Test
    void aSolverIsNotBlamedWhereTheReferenceEnds() throws IOException {
        assertThat(page("pole/index.html").select(".lead").text()).contains("valid as far as the reference goes");
        assertThat(page("early/index.html").select(".lead").text()).contains("not judged");
        assertThat(page("pole/accuracy.html").select("#table-y figcaption").text())
                .contains("leave out rows");
    }

    @Test
    void captionsNameTheCurvesThatHideEachOther() throws IOException {
        Document accuracy = page("late/accuracy.html");
        assertThat(accuracy.select("#solution-y figcaption").text()).contains(". RK4 lies on the reference.");
        assertThat(accuracy.select("#error-y figcaption").text()).contains(". LADM and DTM coincide.");
    }

    @Test
    void solversDifferInColourWhileThereAreColoursLeft() throws IOException {
        assertThat(page("late/accuracy.html").select("#solution-y .legend path").eachAttr("class"))
                .map(classes -> classes.split(" ", -1)[1])
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void theReadoutKeepsTheDigitsOfALateStart() throws IOException {
        assertThat(page("late/accuracy.html").select("#solution-y svg").attr("data-readout"))
                .contains(",2020.02,", ",2020.98,");
    }

    @Test
    void aPercentageOfOrdinarySizeHasNoPowerOfTen() throws IOException {
        // 100 (0.5 e - 1) for the series, and 100 (1 - 0.9^10 e) for Euler.
        assertThat(page("late/accuracy.html")
                        .select("#table-y tbody tr:last-child .percent")
                        .eachText())
                .startsWith("35.9", "35.9", "5.22");
    }

    @Test
    void aMapOverDecadesShowsAnEarlyPeak() throws IOException {
        assertThat(page("decades/sweeps.html").select("#map-y-Rate text").eachText())
                .endsWith("0.8", "1.0");
    }

    @Test
    void errorsThatAreAllZeroGetNoChart() throws IOException {
        assertThat(page("decades/accuracy.html").select("[id^=error-].figure").eachAttr("id"))
                .containsExactly("error-x", "error-y");
    }

    @Test
    void aWideLatexTableIsCutBetweenItsViews() throws IOException {
        String tex = Files.readString(folder.resolve("site/late/downloads/accuracy_table-y.tex"));
        assertThat(tex.split("\\\\begin\\{longtable}"))
                .hasSize(4)
                .satisfies(parts -> assertThat(parts[2])
                        .contains("{4}{c}{Absolute error}", "$2021$ &")
                        .doesNotContain("Percentage"));
    }
}
