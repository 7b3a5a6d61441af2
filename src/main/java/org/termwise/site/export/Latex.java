package org.termwise.site.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Escapes;
import org.termwise.expr.typeset.Extent;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.LineBreaks;
import org.termwise.expr.typeset.Tex;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;
import org.termwise.site.document.ValueFormat;

/** Tables and equations as LaTeX, to be pasted or {@code \input} into a paper. */
final class Latex implements ProseWriter {
    private static final Latex WRITER = new Latex();
    /** The width of a line of an equation, in characters. */
    private static final int LINE = 62;
    /** More rows than this do not fit on a page. */
    private static final int PAGE_ROWS = 45;

    private static final int PAGE_COLUMNS = 6;

    private Latex() {}

    static String of(Table table) {
        ValueFormat format = ValueFormat.of(table);
        String columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> table.rows().stream().allMatch(row -> row.get(i) instanceof Cell.Text) ? "l" : "r")
                .collect(Collectors.joining());
        String caption = "\\caption{" + WRITER.write(table.caption()) + "}";
        String head = "\\toprule\n" + views(table.columns())
                + line(table.columns().stream().map(column -> WRITER.write(column.head()))) + "\\midrule\n";
        String body = rows(table.rows(), format)
                + (table.footer().isEmpty() ? "" : "\\midrule\n" + rows(table.footer(), format)) + "\\bottomrule\n";
        if (table.rows().size() > PAGE_ROWS) {
            return "% Needs \\usepackage{amsmath,booktabs,longtable}\n\\begin{longtable}{" + columns + "}\n" + caption
                    + " \\\\\n" + head + "\\endhead\n" + body + "\\end{longtable}\n";
        }
        String tabular = "\\begin{tabular}{" + columns + "}\n" + head + body + "\\end{tabular}";
        boolean wide = columns.length() > PAGE_COLUMNS;
        return "% Needs \\usepackage{amsmath,booktabs" + (wide ? ",graphicx" : "")
                + "}\n\\begin{table}[htbp]\n\\centering\n" + caption + "\n"
                + (wide ? "\\resizebox{\\linewidth}{!}{" + tabular + "}" : tabular) + "\n\\end{table}\n";
    }

    private static String views(List<Table.Column> columns) {
        List<Optional<Table.View>> views =
                columns.stream().map(Table.Column::view).toList();
        List<String> heads = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < views.size(); i++) {
            Optional<Table.View> view = views.get(i);
            if (view.isEmpty()) {
                heads.add("");
            } else if (views.indexOf(view) == i) {
                int last = views.lastIndexOf(view);
                heads.add(
                        "\\multicolumn{" + (last - i + 1) + "}{c}{" + view.get().title() + "}");
                rules.append("\\cmidrule(lr){")
                        .append(i + 1)
                        .append('-')
                        .append(last + 1)
                        .append('}');
            }
        }
        return rules.length() == 0 ? "" : line(heads.stream()) + rules + "\n";
    }

    private static String rows(List<List<Cell>> rows, ValueFormat format) {
        return rows.stream()
                .map(row -> line(row.stream().map(cell -> cell(cell, format))))
                .collect(Collectors.joining());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell, ValueFormat format) {
        if (cell instanceof Cell.Numeric number) {
            return WRITER.figures(number.shown());
        } else if (cell instanceof Cell.Value value) {
            return WRITER.figures(format.digits(value.value()));
        } else if (cell instanceof Cell.Judged judged) {
            String printed = WRITER.figures(Digits.parse(judged.printed()));
            return judged.verdict().equals("matches")
                    ? printed
                    : printed + " (" + judged.verdict() + ": " + WRITER.figures(judged.ours()) + ")";
        }
        return WRITER.write(((Cell.Text) cell).text());
    }

    static String of(Block.Equations equations) {
        return equations.lines().stream()
                .map(Latex::equation)
                .collect(Collectors.joining(
                        " \\\\\n", "% Needs \\usepackage{amsmath}\n\\begin{align*}\n", "\n\\end{align*}\n"));
    }

    private static String equation(Block.Equation equation) {
        // The empty group keeps a leading bracket from being read as an option of the line break before it.
        StringBuilder tex =
                new StringBuilder("{}" + Tex.of(equation.left()) + " &" + Tex.of(Formulas.sign(equation.relation())));
        double width = 0;
        for (Formula piece : LineBreaks.pieces(equation.right())) {
            if (width > 0 && width + Extent.width(piece) > LINE) {
                tex.append(" \\\\\n  &\\quad");
                width = 0;
            }
            width += Extent.width(piece);
            tex.append(' ').append(Tex.of(piece));
        }
        return tex.toString();
    }

    @Override
    public String text(String text) {
        return Escapes.tex(text);
    }

    @Override
    public String maths(Formula formula) {
        return "\\(" + Tex.of(formula) + "\\)";
    }

    @Override
    public String figures(Digits digits) {
        if (digits.mantissa().equals(Digits.NONE)) {
            return "---";
        }
        String power = digits.exponent().isPresent()
                ? "\\times 10^{" + digits.exponent().getAsInt() + "}"
                : "";
        return "$" + digits.mantissa().replace("∞", "\\infty") + power + "$";
    }

    @Override
    public String strong(String written) {
        return "\\textbf{" + written + "}";
    }
}
