package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TextStaysTextTest {
    private static final String TITLE = "=1+1 <script>alert(1)</script> \\input{x} & \"50%\" ${7*7} $_#";

    @Test
    void inHtml() throws IOException {
        assertThat(SampleSite.page("awkward text/index.html").select("h1").text())
                .isEqualTo(TITLE);
        for (Path file : SampleSite.files(".html")) {
            Document page = Jsoup.parse(file);
            assertThat(page.select("body script, img, b, [onerror], a[href*=javascript]"))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @Test
    void inSvg() throws Exception {
        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (Path file : SampleSite.files(".svg")) {
            assertThat(parser.parse(file.toFile())
                            .getElementsByTagName("script")
                            .getLength())
                    .as("%s", file)
                    .isZero();
        }
        assertThat(SampleSite.text("awkward text/downloads/sweeps_map-y-script-input-x.svg"))
                .contains("&lt;/text&gt;");
    }

    @Test
    void inCsv() throws IOException {
        for (Path file : SampleSite.files(".csv")) {
            try (CsvReader<CsvRecord> csv =
                    CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
                assertThat(csv.stream().flatMap(row -> row.getFields().stream()))
                        .as("%s", file)
                        .noneMatch(field -> field.matches("[=+@].*|-.*[^\\d.e-].*"));
            }
        }
        assertThat(SampleSite.text("awkward text/downloads/accuracy_table-y.csv"))
                .contains("'=cmd");
    }

    @Test
    void inLatexAndBibTex() throws IOException {
        for (Path file : Stream.concat(SampleSite.files(".tex").stream(), SampleSite.files(".bib").stream())
                .toList()) {
            assertThat(Files.readString(file)).as("%s", file).doesNotContain("\\input");
        }
        assertThat(SampleSite.text("awkward text/downloads/accuracy_table-y.tex"))
                .contains("\\textbackslash{}input\\{x\\}", "\\toprule");
    }

    @Test
    void inFileNames() throws IOException {
        List<String> names = SampleSite.files("").stream()
                .filter(file -> file.startsWith(SampleSite.ROOT.resolve("awkward text")))
                .map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT))
                .toList();
        assertThat(names).doesNotHaveDuplicates().allMatch(name -> name.matches("[a-z0-9][a-z0-9._ -]*"));
    }
}
