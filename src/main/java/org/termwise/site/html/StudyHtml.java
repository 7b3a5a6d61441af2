package org.termwise.site.html;

import static org.termwise.report.Json.object;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.export.Downloads;
import org.termwise.site.export.StandaloneSvg;
import org.termwise.site.pages.Citation;
import org.termwise.study.Study;

/** Renders the pages of one study, from any thread. */
public final class StudyHtml {
    private final Templates templates;
    private final Map<String, Object> shared;
    private final List<Page.Tab> tabs;
    private final StandaloneSvg svg;
    private final Html html;
    /** A finished page, with the files that it offers. */
    public record Rendered(String file, String html, List<Downloads.Item> downloads, boolean needsKatex) {}

    /**
     * Prepares what all the pages share.
     *
     * @param site the variables of every page of the site
     * @param addresses where the target of a link is
     */
    public StudyHtml(
            Templates templates,
            Map<String, Object> site,
            Study study,
            List<Page.Tab> tabs,
            StandaloneSvg svg,
            UnaryOperator<String> addresses) {
        this.templates = templates;
        this.tabs = tabs;
        this.svg = svg;
        html = new Html(addresses);
        shared = new HashMap<>(site);
        shared.put("root", "../");
        shared.put(
                "study",
                object(
                        "name",
                        study.name(),
                        "title",
                        study.title(),
                        "source",
                        html.markup(study.source().map(Citation::full).orElse(Prose.EMPTY))));
    }

    public Rendered render(Page page) {
        Downloads downloads = new Downloads(page, svg);
        Markdown markdown = new Markdown();
        BlockViews views = new BlockViews(page, downloads, html, markdown);
        Map<String, Object> variables = new HashMap<>(shared);
        variables.put("blocks", views.of(page.blocks(), 1));
        variables.put("contents", views.contents());
        variables.put(
                "page",
                object("title", page.title(), "file", page.file(), "overview", page.tab() == Page.Tab.OVERVIEW));
        variables.put(
                "tabs",
                tabs.stream()
                        .map(tab -> BlockViews.choice(new Block.Choice(tab.title(), tab.file(), tab == page.tab())))
                        .toList());
        variables.put("katex", markdown.needsKatex());
        return new Rendered(
                page.file(), templates.fill("study.ftlh", variables), downloads.items(), markdown.needsKatex());
    }
}
