package org.termwise.site.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;

/** Collects the files that one page's tables, figures and equations can be taken away as. */
public final class Downloads {
    private final Page page;
    private final StandaloneSvg svg;
    private final List<Item> items = new ArrayList<>();

    /** One file; {@code format} is the word that its link shows. */
    public record File(String format, String path, String text) {}

    /** Something on a page, in each of its formats. */
    public record Item(Page page, String anchor, Prose title, List<File> files) {}

    public Downloads(Page page, StandaloneSvg svg) {
        this.page = page;
        this.svg = svg;
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    public List<File> add(String anchor, Table table) {
        String stem = stem(anchor);
        return add(
                anchor,
                table.caption(),
                new File("CSV", stem + ".csv", Csv.of(table)),
                new File("LaTeX", stem + ".tex", new LatexTable(table).write()));
    }

    public List<File> add(String anchor, Block.Figure figure) {
        return add(anchor, figure.caption(), new File("SVG", stem(anchor) + ".svg", svg.of(figure)));
    }

    public List<File> add(String anchor, Block.Equations equations) {
        Prose title = Prose.text(anchor.substring(0, 1).toUpperCase(Locale.ROOT)
                + anchor.substring(1).replace('-', ' '));
        return add(anchor, title, new File("LaTeX", stem(anchor) + ".tex", Latex.of(equations)));
    }

    private List<File> add(String anchor, Prose caption, File... files) {
        items.add(new Item(page, anchor, caption.firstSentence(), List.of(files)));
        return List.of(files);
    }

    /** The anchors of a page differ, also in any letter case, and neither they nor its name hold an underscore. */
    private String stem(String anchor) {
        return "downloads/" + page.file().replace(".html", "_") + anchor;
    }
}
