package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.termwise.cli.Cli;

class SiteTest {
    @Test
    void everyLinkIsRelativeAndLeadsToAFileAndAnAnchor() throws IOException {
        for (Path file : SampleSite.files(".html")) {
            Document page = Jsoup.parse(file);
            assertThat(page.select("[id]").eachAttr("id")).as("%s", file).doesNotHaveDuplicates();
            for (Element link : page.select("a[href]:not([href^=https]), link[rel=stylesheet], [src]")) {
                URI address = URI.create(link.hasAttr("src") ? link.attr("src") : link.attr("href"));
                assertThat(address.isAbsolute() || address.getPath().startsWith("/"))
                        .as("%s in %s", address, file)
                        .isFalse();
                Path target = address.getPath().isEmpty() ? file : file.resolveSibling(address.getPath());
                assertThat(target).isRegularFile();
                if (address.getFragment() != null) {
                    Document other = target.equals(file) ? page : Jsoup.parse(target);
                    assertThat(other.getElementById(address.getFragment()))
                            .as("%s in %s", address, file)
                            .isNotNull();
                }
            }
        }
    }

    @Test
    void everyTableAndFigureHasACaptionAnAnchorAndADownload() throws IOException {
        for (Path file : SampleSite.files(".html")) {
            assertThat(Jsoup.parse(file).select("figure")).allSatisfy(figure -> {
                assertThat(figure.id()).isNotEmpty();
                assertThat(figure.select("figcaption > span[id]").text()).isNotEmpty();
                assertThat(figure.select("a[download]")).isNotEmpty();
            });
        }
    }

    @Test
    void theOverviewAndTheIndexLeadWithTheCounts() throws IOException {
        assertThat(SampleSite.page("showcase/index.html")
                        .select("main > :nth-child(2).tally li")
                        .eachText())
                .containsExactly("5 match", "1 differs, cause found");
        assertThat(SampleSite.page("index.html")
                        .select(".studies li:contains(Logistic) .tally")
                        .text())
                .contains("5 match");
    }

    @Test
    void aPageWithNothingToShowIsLeftOut(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(
                folder.resolve("bare.yaml"),
                "{title: Bare, model: {equations: {y: -y}}, initial: {y: 1}, time: {end: 1}}");
        Cli.run("build", study, "--out", folder.resolve("site")).succeeded();
        assertThat(Jsoup.parse(folder.resolve("site/bare/index.html"))
                        .select(".tabs a")
                        .eachText())
                .containsExactly("Overview", "Model", "Accuracy", "Data");
        assertThat(folder.resolve("site/assets/katex")).doesNotExist();
        assertThat(SampleSite.page("showcase/index.html").select(".tabs a")).hasSize(7);
    }

    @Test
    void katexLoadsOnlyOnPagesThatNeedIt() throws IOException {
        assertThat(SampleSite.page("showcase/index.html").select("script[src*=katex]"))
                .hasSize(1);
        assertThat(SampleSite.page("showcase/model.html").select("script[src*=katex]"))
                .isEmpty();
    }

    @Test
    void anAccuracyTableHoldsTheTrueErrorsWithTheirMeanAndMaximum() throws IOException {
        List<String[]> rows = SampleSite.text("showcase/downloads/accuracy_table-I.csv")
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        int absolute = List.of(rows.get(0)).indexOf("LADM absolute error");
        int percent = List.of(rows.get(0)).indexOf("LADM percentage error");
        double sum = 0;
        double error = 0;
        for (String[] row : rows.subList(1, 6)) {
            double t = Double.parseDouble(row[0]);
            double exact = 1 / (1 + 9 * Math.exp(-t));
            error = Math.abs(0.1 + 0.09 * t + 0.036 * t * t + 0.0069 * t * t * t - exact);
            sum += error;
            assertThat(Double.parseDouble(row[absolute])).isCloseTo(error, within(1e-13));
            assertThat(Double.parseDouble(row[percent])).isCloseTo(100 * error / exact, within(1e-10));
        }
        assertThat(Double.parseDouble(rows.get(6)[absolute])).isCloseTo(sum / 5, within(1e-13));
        assertThat(Double.parseDouble(rows.get(7)[absolute])).isCloseTo(error, within(1e-13));
    }

    @Test
    void theDownloadsRebuildTheSameResults(@TempDir Path folder) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(SampleSite.ROOT.resolve("showcase/source.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(Path.of(entry.getName()).getFileName()));
            }
        }
        Cli.run("build", folder.resolve("showcase.yaml"), "--out", folder.resolve("site"))
                .succeeded();
        assertThat(folder.resolve("site/showcase/results.json"))
                .hasSameBinaryContentAs(SampleSite.ROOT.resolve("showcase/results.json"));
    }

    @Test
    void aLargeStudyIsCutIntoPagesThatAPhoneCanHold(@TempDir Path folder) throws IOException {
        String equations = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "y" + i + ": -y" + i + "/" + i)
                .collect(Collectors.joining(", "));
        Path study = Files.writeString(
                folder.resolve("large.yaml"), """
                    title: Large
                    model: {equations: {%s}}
                    initial: {%s}
                    time: {end: 1, step: 0.004}
                    solvers: {RK4: {method: rk4, step: 0.1}}
                    """.formatted(equations, equations.replaceAll(": [^,]*", ": 1")));
        Cli.run("build", study, "--out", folder.resolve("site")).succeeded();
        Path pages = folder.resolve("site/large");
        List<String> sections = new ArrayList<>();
        for (String part : new LinkedHashSet<>(Jsoup.parse(pages.resolve("accuracy.html"))
                .select(".switcher a")
                .eachAttr("href"))) {
            assertThat(Files.size(pages.resolve(part))).isLessThan(1_200_000);
            sections.addAll(Jsoup.parse(pages.resolve(part)).select("section").eachAttr("id"));
        }
        assertThat(sections).hasSize(40).doesNotHaveDuplicates();
        assertThat(Files.readAllLines(pages.resolve("downloads/accuracy_table-y1.csv")))
                .hasSize(1 + 251 + 2);
    }
}
