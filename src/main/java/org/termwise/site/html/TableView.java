package org.termwise.site.html;

import static org.termwise.report.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.expr.typeset.Digits;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;
import org.termwise.site.document.ValueFormat;

/** A table as the templates get it. */
final class TableView {
    /** Text of more characters than this gets room, so that it does not wrap word by word. */
    private static final int LONG_TEXT = 30;
    /** The widths of a decimal point and of a power of ten, in half digits, as table.css sets them. */
    private static final int POINT = 1;

    private static final int POWER = 11;

    private final Table table;
    private final Html html;
    private final ValueFormat format;
    private final List<List<Cell>> rows;
    private final int[] widestTails;
    private final boolean[] numeric;
    private final boolean[] judged;

    TableView(Table table, Html html) {
        this.table = table;
        this.html = html;
        format = ValueFormat.of(table);
        rows = table.shownRows();
        widestTails = new int[table.columns().size()];
        numeric = new boolean[widestTails.length];
        judged = new boolean[widestTails.length];
    }

    Map<String, Object> variables() {
        List<List<Shown>> body = rows.stream().map(this::show).toList();
        List<List<Shown>> footer = table.footer().stream().map(this::show).toList();
        return object(
                "groups", groups(),
                "columns",
                        IntStream.range(0, numeric.length)
                                .mapToObj(i -> object(
                                        "head",
                                        html.markup(table.columns().get(i).head()),
                                        "classes",
                                        classes(i, isLong(table.columns().get(i).head()) ? " long" : ""),
                                        "pad",
                                        Integer.toString(headPad(body, i))))
                                .toList(),
                "rows", body.stream().map(this::row).toList(),
                "footer", footer.stream().map(this::row).toList(),
                "rowCount", table.rows().size(),
                "hasValues", table.has(Cell.Value.class),
                "hasVerdicts", table.has(Cell.Judged.class),
                "exponent", format.exponent(),
                "scientific", format.scientific());
    }

    /** A head ends where the column's typical number does. Zeros and dashes have no say. */
    private int headPad(List<List<Shown>> body, int column) {
        int[] tails = body.stream()
                .mapToInt(row -> row.get(column).tail())
                .filter(tail -> tail > 0)
                .sorted()
                .toArray();
        return tails.length == 0 ? 0 : widestTails[column] - tails[tails.length * 3 / 4];
    }

    /** The headings over runs of columns in one view; none if the table has no views. */
    private List<Map<String, Object>> groups() {
        List<Table.Column> columns = table.columns();
        List<Map<String, Object>> groups = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= columns.size(); to++) {
            Optional<Table.View> view = columns.get(from).view();
            if (to == columns.size() || to == 1 || !columns.get(to).view().equals(view)) {
                groups.add(object(
                        "title",
                        view.map(Table.View::title).orElse(""),
                        "view",
                        view.map(TableView::key).orElse(""),
                        "span",
                        to - from));
                from = to;
            }
        }
        return columns.stream().anyMatch(column -> column.view().isPresent()) ? groups : List.of();
    }

    private static String key(Table.View view) {
        return view.name().toLowerCase(Locale.ROOT);
    }

    /** A cell before it is aligned; {@code tail} is its width from the point on, or -1 for text. */
    private record Shown(Cell cell, String html, int tail) {}

    private List<Shown> show(List<Cell> row) {
        List<Shown> shown = row.stream().map(this::show).toList();
        for (int i = 0; i < shown.size(); i++) {
            widestTails[i] = Math.max(widestTails[i], shown.get(i).tail());
            numeric[i] |= shown.get(i).tail() >= 0;
            if (row.get(i) instanceof Cell.Judged cell) {
                judged[i] = true;
                widestTails[i] = Math.max(widestTails[i], tail(cell.ours()));
            }
        }
        return shown;
    }

    private Shown show(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return new Shown(cell, Html.number(number.shown()), tail(number.shown()));
        } else if (cell instanceof Cell.Value value) {
            Digits digits = format.digits(value.value());
            return new Shown(cell, Html.number(digits, format.agreeing(value, digits)), 0);
        } else if (cell instanceof Cell.Judged printed) {
            Digits digits = Digits.parse(printed.printed());
            return new Shown(cell, Html.number(digits), tail(digits));
        }
        return new Shown(cell, html.write(((Cell.Text) cell).text()), -1);
    }

    private static int tail(Digits digits) {
        return 2 * digits.decimals()
                + (digits.decimals() > 0 ? POINT : 0)
                + (digits.exponent().isPresent() ? POWER : 0);
    }

    private List<Map<String, Object>> row(List<Shown> row) {
        return IntStream.range(0, row.size()).mapToObj(i -> cell(i, row.get(i))).toList();
    }

    private Map<String, Object> cell(int column, Shown shown) {
        Map<String, Object> cell = object("html", Html.markup(shown.html()));
        String classes = "";
        if (shown.tail() >= 0 && shown.tail() < widestTails[column]) {
            cell.put("pad", Integer.toString(widestTails[column] - shown.tail()));
        }
        if (shown.cell() instanceof Cell.Numeric number && number.strong()) {
            classes = " strong";
        } else if (shown.cell() instanceof Cell.Value value) {
            cell.put("value", Decimals.text(value.value()));
        } else if (shown.cell() instanceof Cell.Judged printed) {
            classes = " " + printed.verdict();
            cell.putAll(object(
                    "verdict",
                    printed.verdict(),
                    "notes",
                    printed.notes(),
                    "computed",
                    Html.markup(Html.number(printed.ours())),
                    "computedPad",
                    Integer.toString(widestTails[column] - tail(printed.ours()))));
        } else if (shown.cell() instanceof Cell.Text text && isLong(text.text())) {
            classes = " long";
        }
        cell.put("classes", classes(column, classes));
        return cell;
    }

    private static boolean isLong(Prose text) {
        return ProseWriter.PLAIN.write(text).length() > LONG_TEXT;
    }

    private String classes(int index, String own) {
        Table.Column column = table.columns().get(index);
        String solver =
                column.solver().isPresent() ? " solver-" + column.solver().getAsInt() : "";
        return ((numeric[index] ? "number" : "")
                        + (judged[index] ? " judged" : "")
                        + own
                        + column.view().map(view -> " " + key(view)).orElse("")
                        + solver)
                .strip();
    }
}
