package org.termwise.site.html;

import static org.termwise.report.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.termwise.chart.Drawing;
import org.termwise.expr.typeset.Extent;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.MathMl;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;
import org.termwise.site.document.UniqueNames;
import org.termwise.site.export.Downloads;

/** The blocks of one page as the templates get them: maps of text, numbers and finished markup. */
final class BlockViews {
    /** An equation with a longer left side than this, in characters, is not aligned with the others. */
    private static final int LONGEST_ALIGNED = 14;

    private final Page page;
    private final Downloads downloads;
    private final Html html;
    private final Markdown markdown;
    private final UniqueNames anchors = new UniqueNames();
    private final List<Map<String, Object>> contents = new ArrayList<>();
    private int tables;
    private int figures;

    BlockViews(Page page, Downloads downloads, Html html, Markdown markdown) {
        this.page = page;
        this.downloads = downloads;
        this.html = html;
        this.markdown = markdown;
        anchors.claim("content");
    }

    /** The outermost sections of the blocks seen so far. */
    List<Map<String, Object>> contents() {
        return contents;
    }

    /** The blocks under a heading of the given level. */
    List<Map<String, Object>> of(List<Block> blocks, int level) {
        return blocks.stream()
                .filter(block ->
                        !(block instanceof Block.Markdown text && text.source().isBlank()))
                .map(block -> of(block, level))
                .toList();
    }

    private Map<String, Object> of(Block block, int level) {
        if (block instanceof Block.Section section) {
            return section(section, level + 1);
        } else if (block instanceof Block.Paragraph paragraph) {
            return object(
                    "kind",
                    "paragraph",
                    "tone",
                    paragraph.tone().name().toLowerCase(Locale.ROOT),
                    "text",
                    html.markup(paragraph.text()));
        } else if (block instanceof Block.Markdown text) {
            return object("kind", "markdown", "text", Html.markup(markdown.render(text.source(), level)));
        } else if (block instanceof Block.Bullets bullets) {
            return object(
                    "kind",
                    "bullets",
                    "items",
                    bullets.items().stream().map(html::markup).toList());
        } else if (block instanceof Block.Fold fold) {
            return object("kind", "fold", "summary", html.markup(fold.summary()), "blocks", of(fold.blocks(), level));
        } else if (block instanceof Block.Equations equations) {
            return equations(equations);
        } else if (block instanceof Block.Figure figure) {
            return figure(figure);
        } else if (block instanceof Block.Pair pair) {
            return object("kind", "pair", "blocks", of(pair.figures(), level));
        } else if (block instanceof Block.Tally tally) {
            return tally(tally);
        } else if (block instanceof Block.Switcher switcher) {
            return object(
                    "kind",
                    "switcher",
                    "title",
                    switcher.title(),
                    "choices",
                    switcher.choices().stream().map(BlockViews::choice).toList());
        }
        return table((Table) block);
    }

    static Map<String, Object> choice(Block.Choice choice) {
        return object("title", choice.label(), "href", choice.address(), "current", choice.current());
    }

    static Map<String, Object> tally(Block.Tally tally) {
        return object(
                "kind",
                "tally",
                "matches",
                tally.matches(),
                "close",
                tally.close(),
                "differs",
                tally.differs(),
                "explained",
                tally.explained(),
                "undecided",
                tally.undecided());
    }

    private Map<String, Object> section(Block.Section section, int level) {
        Map<String, Object> view = object(
                "kind",
                "section",
                "anchor",
                anchors.claim(section.anchor()),
                "level",
                Math.min(level, 6),
                "title",
                html.markup(section.title()));
        view.put("description", ProseWriter.PLAIN.write(section.title()));
        if (level == 2) {
            contents.add(view);
        }
        view.put("blocks", of(section.blocks(), level));
        return view;
    }

    private Map<String, Object> equations(Block.Equations equations) {
        String anchor = equations.anchor().isEmpty() ? "" : anchors.claim(equations.anchor());
        List<Map<String, Object>> lines = equations.lines().stream()
                .map(line -> object(
                        "left", Html.markup(MathMl.display(line.left())),
                        "right",
                                Html.markup(MathMl.displayRight(
                                        Formulas.row(Formulas.sign(line.relation()), line.right()))),
                        "remark", html.markup(line.remark())))
                .toList();
        boolean aligned = equations.lines().stream().allMatch(line -> Extent.width(line.left()) <= LONGEST_ALIGNED);
        return object(
                "kind",
                "equations",
                "anchor",
                anchor,
                "aligned",
                aligned,
                "lines",
                lines,
                "downloads",
                links(anchor.isEmpty() ? List.of() : downloads.add(anchor, equations)));
    }

    private Map<String, Object> figure(Block.Figure figure) {
        Drawing drawing = figure.drawing();
        Map<String, Object> view = captioned("figure", "Figure " + ++figures, figure.anchor(), figure.caption());
        view.putAll(object(
                "width", drawing.width(),
                "height", drawing.height(),
                "elements", Html.markup(drawing.elements()),
                "description", ProseWriter.PLAIN.write(figure.caption()),
                "legend",
                        drawing.legend().stream()
                                .map(key -> object(
                                        "label",
                                        html.markup(
                                                key.label() instanceof Formula.Words words
                                                        ? Prose.text(words.text())
                                                        : Prose.math(key.label())),
                                        "classes",
                                        key.pen().classes()))
                                .toList(),
                "readout", drawing.readout(),
                "downloads", links(downloads.add(String.valueOf(view.get("anchor")), figure))));
        return view;
    }

    private Map<String, Object> table(Table table) {
        Map<String, Object> view = captioned("table", "Table " + ++tables, table.anchor(), table.caption());
        view.putAll(new TableView(table, html).variables());
        view.put("downloads", links(downloads.add(String.valueOf(view.get("anchor")), table)));
        return view;
    }

    private Map<String, Object> captioned(String kind, String number, String anchor, Prose caption) {
        // The paper check names the paper's own tables, so our numbers would only confuse.
        boolean numbered = page.tab() != Page.Tab.PAPER_CHECK;
        return object(
                "kind",
                kind,
                "anchor",
                anchors.claim(anchor),
                "number",
                numbered ? number : "",
                "caption",
                html.markup(caption));
    }

    private static List<Map<String, Object>> links(List<Downloads.File> files) {
        return files.stream()
                .map(file -> object("title", file.format(), "href", file.path()))
                .toList();
    }
}
