package org.termwise.site.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;
import org.termwise.site.document.UniqueNames;

/** Collects the files that a study's tables, figures and equations can be taken away as. */
public final class Downloads {
    private final StandaloneSvg svg;
    private final UniqueNames names = new UniqueNames();
    private final List<Item> items = new ArrayList<>();

    /** One file; {@code format} is the word that its link shows. */
    public record File(String format, String path, String text) {}

    /** Something on a page, in each of its formats. */
    public record Item(Page page, String anchor, String title, List<File> files) {}

    /** Takes the style sheets of the drawings. */
    public Downloads(List<String> sheets) {
        svg = new StandaloneSvg(sheets);
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    public List<File> add(Page page, String anchor, Table table) {
        String stem = stem(page, anchor);
        return add(
                page,
                anchor,
                table.caption(),
                new File("CSV", stem + ".csv", Csv.of(table)),
                new File("LaTeX", stem + ".tex", Latex.of(table)));
    }

    public List<File> add(Page page, String anchor, Block.Figure figure) {
        return add(page, anchor, figure.caption(), new File("SVG", stem(page, anchor) + ".svg", svg.of(figure)));
    }

    public List<File> add(Page page, String anchor, Block.Equations equations) {
        Prose title = Prose.text(anchor.substring(0, 1).toUpperCase(Locale.ROOT)
                + anchor.substring(1).replace('-', ' '));
        return add(page, anchor, title, new File("LaTeX", stem(page, anchor) + ".tex", Latex.of(equations)));
    }

    private List<File> add(Page page, String anchor, Prose caption, File... files) {
        String firstSentence = ProseWriter.PLAIN.write(caption).split("\\.( |$)", 2)[0];
        items.add(new Item(page, anchor, firstSentence, List.of(files)));
        return List.of(files);
    }

    private String stem(Page page, String anchor) {
        return "downloads/" + names.claim(page.file().replaceFirst("\\..*", "") + "-" + anchor);
    }
}
