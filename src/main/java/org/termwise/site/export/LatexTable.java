package org.termwise.site.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.typeset.Digits;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;
import org.termwise.site.document.ValueFormat;

/** A table as LaTeX with booktabs. One too wide for a page is cut into parts, which each repeat the first column. */
final class LatexTable {
    /** More lines than this do not fit on a page. */
    private static final int PAGE_LINES = 42;
    /** The characters across a page: in a float, which can shrink to two thirds, and in a long table, which cannot. */
    private static final int FLOAT_WIDTH = 105;

    private static final int LONG_WIDTH = 78;
    /** The space between two columns, in characters. */
    private static final int GAP = 3;
    /** Longer text wraps at this many characters. */
    private static final int TEXT_WIDTH = 30;

    private final Table table;
    private final List<Entry> heads;
    private final List<List<Entry>> body;
    private final List<List<Entry>> footer;
    private final int[] widths;
    private final boolean manyPages;

    /** A cell's LaTeX, with an estimate of its size in characters and lines. */
    private record Entry(String tex, int width, int lines) {}

    LatexTable(Table table) {
        this.table = table;
        ValueFormat format = ValueFormat.of(table);
        heads = table.columns().stream().map(column -> text(column.head())).toList();
        body = entries(table.rows(), format);
        footer = entries(table.footer(), format);
        widths = new int[heads.size()];
        Stream.of(List.of(heads), body, footer).flatMap(List::stream).forEach(row -> {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).width() + GAP);
            }
        });
        manyPages = body.stream()
                        .mapToInt(
                                row -> row.stream().mapToInt(Entry::lines).max().orElse(1))
                        .sum()
                > PAGE_LINES;
    }

    String write() {
        StringBuilder tex = new StringBuilder(
                "% Needs \\usepackage{amsmath,booktabs," + (manyPages ? "longtable" : "graphicx") + "}\n");
        String caption = "\\caption{" + Latex.WRITER.write(table.caption()) + "}";
        for (List<Integer> part : parts()) {
            boolean first = part.size() == 1 || part.get(1) == 1;
            tex.append(first ? "" : "\\addtocounter{table}{-1}\n")
                    .append(part(part, first ? caption : "\\caption[]{Continued.}"));
        }
        return tex.toString();
    }

    /** The columns of each part. A view that does not fit in the rest of a part starts the next. */
    private List<List<Integer>> parts() {
        List<List<Integer>> parts = new ArrayList<>();
        List<Integer> part = new ArrayList<>(List.of(0));
        for (int i = 1; i < widths.length; i++) {
            Optional<Table.View> view = view(i);
            boolean opensView = view.isPresent() && view(i - 1).isPresent() && !view.equals(view(i - 1));
            int needed = opensView
                    ? IntStream.range(i, widths.length)
                            .filter(k -> view(k).equals(view))
                            .map(k -> widths[k])
                            .sum()
                    : widths[i];
            int used = part.stream().mapToInt(k -> widths[k]).sum();
            if (part.size() > 1 && used + needed > (manyPages ? LONG_WIDTH : FLOAT_WIDTH)) {
                parts.add(part);
                part = new ArrayList<>(List.of(0));
            }
            part.add(i);
        }
        parts.add(part);
        return parts;
    }

    private Optional<Table.View> view(int column) {
        return table.columns().get(column).view();
    }

    private String part(List<Integer> columns, String caption) {
        String alignment = columns.stream()
                .map(i -> table.rows().stream().allMatch(row -> row.get(i) instanceof Cell.Text) ? "l" : "r")
                .collect(Collectors.joining());
        String head = "\\toprule\n" + views(columns) + lines(List.of(heads), columns) + "\\midrule\n";
        boolean summed = footer.stream()
                .anyMatch(
                        row -> columns.stream().skip(1).anyMatch(i -> row.get(i).width() > 0));
        String rows = lines(body, columns) + (summed ? "\\midrule\n" + lines(footer, columns) : "") + "\\bottomrule\n";
        if (manyPages) {
            return "{\\footnotesize\n\\begin{longtable}{" + alignment + "}\n" + caption + " \\\\\n" + head
                    + "\\endfirsthead\n" + head + "\\endhead\n" + rows + "\\end{longtable}}\n";
        }
        return "\\begin{table}[htbp]\n\\centering\n" + caption
                + "\n"
                + "\\smallskip\n"
                + "\\r"
                + "esizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                + "\\begin{tabular}{"
                + alignment + "}\n" + head + rows + "\\end{tabular}}\n\\end{table}\n";
    }

    private String views(List<Integer> columns) {
        List<Optional<Table.View>> views = columns.stream().map(this::view).toList();
        List<String> titles = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < views.size(); i++) {
            Optional<Table.View> view = views.get(i);
            if (view.isEmpty()) {
                titles.add("");
            } else if (views.indexOf(view) == i) {
                int last = views.lastIndexOf(view);
                titles.add(
                        "\\multicolumn{" + (last - i + 1) + "}{c}{" + view.get().title() + "}");
                rules.append("\\cmidrule(lr){" + (i + 1) + "-" + (last + 1) + "}");
            }
        }
        return rules.length() == 0 ? "" : String.join(" & ", titles) + " \\\\\n" + rules + "\n";
    }

    private static String lines(List<List<Entry>> rows, List<Integer> columns) {
        return rows.stream()
                .map(row ->
                        columns.stream().map(i -> row.get(i).tex()).collect(Collectors.joining(" & ", "", " \\\\\n")))
                .collect(Collectors.joining());
    }

    private static List<List<Entry>> entries(List<List<Cell>> rows, ValueFormat format) {
        return rows.stream()
                .map(row -> row.stream().map(cell -> entry(cell, format)).toList())
                .toList();
    }

    private static Entry entry(Cell cell, ValueFormat format) {
        if (cell instanceof Cell.Numeric number) {
            Entry plain = number(number.shown());
            return number.strong() ? new Entry("{\\boldmath" + plain.tex() + "}", plain.width(), 1) : plain;
        } else if (cell instanceof Cell.Value value) {
            return number(format.digits(value.value()));
        } else if (cell instanceof Cell.Judged judged) {
            return judged(judged);
        }
        return text(((Cell.Text) cell).text());
    }

    private static Entry number(Digits digits) {
        return new Entry(
                Latex.WRITER.figures(digits),
                digits.ascii().length() + (digits.exponent().isPresent() ? 3 : 0),
                1);
    }

    /** As on the page, our value stands under a printed number that does not match. */
    private static Entry judged(Cell.Judged cell) {
        Entry printed = number(Digits.parse(cell.printed()));
        if (cell.verdict().equals("matches")) {
            return printed;
        }
        Entry ours = number(cell.ours());
        return new Entry(
                "\\begin{tabular}[t]{@{}r@{}}" + printed.tex() + " \\\\ \\scriptsize (" + cell.verdict() + ": "
                        + ours.tex() + ")\\end{tabular}",
                Math.max(printed.width(), (cell.verdict().length() + ours.width() + 2) * 3 / 4),
                2);
    }

    private static Entry text(Prose prose) {
        String tex = Latex.WRITER.write(prose);
        int length = ProseWriter.PLAIN.write(prose).length();
        if (length <= TEXT_WIDTH || prose.parts().stream().noneMatch(Prose.Text.class::isInstance)) {
            return new Entry(tex, length, 1);
        }
        return new Entry(
                "\\parbox[t]{" + TEXT_WIDTH / 2 + "em}{\\raggedright " + tex + "\\strut}",
                TEXT_WIDTH,
                1 + length / TEXT_WIDTH);
    }
}
