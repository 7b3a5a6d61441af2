package org.termwise.site.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.termwise.expr.Decimals;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.Table;

/** A table as CSV, with every digit of each number. A printed number gets two more columns: its verdict and ours. */
final class Csv {
    /** A spreadsheet runs text that starts like this as a formula, also after splitting at a semicolon or a tab. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private Csv() {}

    static String of(Table table) {
        boolean[] judged = new boolean[table.columns().size()];
        for (List<Cell> row : table.rows()) {
            for (int i = 0; i < row.size(); i++) {
                judged[i] |= row.get(i) instanceof Cell.Judged;
            }
        }
        // The byte-order mark tells Excel that the Greek letters are UTF-8.
        StringWriter text = new StringWriter().append('\ufeff');
        try (CsvWriter csv = CsvWriter.builder().bufferSize(0).build(text)) {
            csv.writeRecord(header(table.columns(), judged));
            table.rows().forEach(row -> csv.writeRecord(fields(row, judged)));
            table.footer().forEach(row -> csv.writeRecord(fields(row, judged)));
        } catch (IOException never) {
            throw new UncheckedIOException(never);
        }
        return text.toString();
    }

    private static List<String> header(List<Table.Column> columns, boolean[] judged) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < judged.length; i++) {
            Table.Column column = columns.get(i);
            String view = column.view()
                    .filter(shown -> shown != Table.View.VALUES)
                    .map(shown -> " " + shown.title().toLowerCase(Locale.ROOT))
                    .orElse("");
            String head = text(column.head()) + view;
            fields.addAll(judged[i] ? List.of(head, head + " verdict", head + " computed") : List.of(head));
        }
        return fields;
    }

    private static List<String> fields(List<Cell> row, boolean[] judged) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof Cell.Judged cell) {
                fields.addAll(List.of(cell.printed(), cell.verdict(), number(cell.computed())));
            } else {
                fields.addAll(judged[i] ? List.of(field(row.get(i)), "", "") : List.of(field(row.get(i))));
            }
        }
        return fields;
    }

    private static String field(Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            return number(numeric.value());
        }
        return cell instanceof Cell.Value value ? number(value.value()) : text(((Cell.Text) cell).text());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.text(value) : "";
    }

    private static String text(Prose prose) {
        return FORMULA_START.matcher(ProseWriter.PLAIN.write(prose)).replaceAll("$1'");
    }
}
