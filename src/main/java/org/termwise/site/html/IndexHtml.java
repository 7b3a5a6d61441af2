package org.termwise.site.html;

import static org.termwise.report.Json.object;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.StudyCard;

/** The site's way in, and whether it loads KaTeX. */
public record IndexHtml(String text, boolean needsKatex) {
    public static IndexHtml render(
            Templates templates, Map<String, Object> site, String introduction, List<StudyCard> cards) {
        Markdown markdown = new Markdown();
        Map<String, Object> variables = new HashMap<>(site);
        variables.put("root", "");
        variables.put("introduction", Html.markup(introduction.isBlank() ? "" : markdown.render(introduction, 1)));
        variables.put("studies", cards.stream().map(IndexHtml::study).toList());
        variables.put("katex", markdown.needsKatex());
        return new IndexHtml(templates.fill("index.ftlh", variables), markdown.needsKatex());
    }

    private static Map<String, Object> study(StudyCard card) {
        return object(
                "name", card.name(),
                "href", Anchors.address(card.name() + "/index.html"),
                "title", card.title(),
                "source", card.source(),
                "facts", card.facts(),
                "finding", card.finding(),
                "tally", BlockViews.tally(Block.Tally.of(card.counts())));
    }
}
