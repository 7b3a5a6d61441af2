package org.termwise.site;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.termwise.report.Parallel;
import org.termwise.report.ResultsJson;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Page;
import org.termwise.site.document.Pagination;
import org.termwise.site.document.StudyCard;
import org.termwise.site.export.Downloads;
import org.termwise.site.export.SourceFiles;
import org.termwise.site.export.StandaloneSvg;
import org.termwise.site.html.IndexHtml;
import org.termwise.site.html.StudyHtml;
import org.termwise.site.html.Templates;
import org.termwise.site.pages.DataPage;
import org.termwise.site.pages.OverviewPage;
import org.termwise.site.pages.StudyPages;
import org.termwise.study.Study;

/** Turns reports into the files of a site. Safe to share between threads. */
public final class Site {
    private static final List<String> DRAWING_SHEETS = List.of("chart.css", "flow.css");
    private static final List<String> PAGE_SHEETS =
            List.of("style.css", "blocks.css", "table.css", "chart.css", "flow.css", "custom.css");
    private static final List<String> FONTS = List.of(
            "stix-two-math.woff2",
            "stix-two-text.woff2",
            "stix-two-text-italic.woff2",
            "stix-two-text-bold.woff2",
            "OFL.txt");
    private static final String KATEX = "META-INF/resources/webjars/katex/0.18.11/";

    private final Theme theme;
    private final Introduction introduction;
    private final Templates templates;
    private final StandaloneSvg svg;
    private final Map<String, Object> variables;

    public Site(Theme theme, Introduction introduction) {
        this.theme = theme;
        this.introduction = introduction;
        templates = new Templates(theme::find);
        svg = new StandaloneSvg(DRAWING_SHEETS.stream().map(theme::text).toList());
        variables = Map.of(
                "site",
                Map.of(
                        "title",
                        introduction.title().isEmpty() ? "Studies" : introduction.title(),
                        "version",
                        Version.NUMBER));
    }

    /** The files of one study. They do not depend on any other study. */
    public RenderedStudy study(StudyReport report) {
        Study study = report.study();
        Pagination pagination = new Pagination();
        List<Page> pages = StudyPages.of(report).stream()
                .flatMap(page -> pagination.split(page).stream())
                .toList();
        List<Page.Tab> tabs = Stream.concat(pages.stream().map(Page::tab), Stream.of(Page.Tab.DATA))
                .distinct()
                .toList();
        StudyHtml html = new StudyHtml(templates, variables, study, tabs, svg, pagination::address);
        List<StudyHtml.Rendered> rendered = new ArrayList<>(Parallel.map(pages, html::render));
        List<Downloads.Item> downloads =
                rendered.stream().flatMap(page -> page.downloads().stream()).toList();
        pagination
                .split(DataPage.of(study, downloads, Version.NUMBER))
                .forEach(page -> rendered.add(html.render(page)));

        Map<String, byte[]> files = new TreeMap<>(new SourceFiles(study).files());
        rendered.forEach(page -> files.put(page.file(), bytes(page.html())));
        downloads.forEach(item -> item.files().forEach(file -> files.put(file.path(), bytes(file.text()))));
        files.put("results.json", bytes(ResultsJson.of(report)));
        return new RenderedStudy(
                files, OverviewPage.card(report, rendered.stream().anyMatch(StudyHtml.Rendered::needsKatex)));
    }

    /** The index and the assets, by their paths within the site. */
    public Map<String, byte[]> shared(List<StudyCard> cards) {
        IndexHtml index = IndexHtml.render(templates, variables, introduction.markdown(), cards);
        Map<String, byte[]> files = new TreeMap<>();
        files.put("index.html", bytes(index.text()));
        files.put(".nojekyll", new byte[0]);
        files.put(
                "assets/style.css", bytes(PAGE_SHEETS.stream().map(theme::text).collect(Collectors.joining("\n"))));
        Stream.of("site.js", "tables.js", "charts.js")
                .forEach(script -> files.put("assets/" + script, bytes(theme.text(script))));
        FONTS.forEach(font -> files.put("assets/fonts/" + font, Resources.bytes("templates/fonts/" + font)));
        if (index.needsKatex() || cards.stream().anyMatch(StudyCard::mathematics)) {
            files.put("assets/katex/katex.min.js", Resources.bytes(KATEX + "dist/katex.min.js"));
            files.put("assets/katex/LICENSE.txt", Resources.bytes(KATEX + "LICENSE"));
        }
        return files;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
