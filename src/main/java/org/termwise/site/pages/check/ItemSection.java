package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.audit.Cause;
import org.termwise.audit.CheckedItem;
import org.termwise.audit.Verdict;
import org.termwise.expr.typeset.Digits;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Study;

/** One printed table or series, as printed, with the verdict on each number. */
final class ItemSection {
    private ItemSection() {}

    static String anchor(String name) {
        return Anchors.of("paper", name);
    }

    /** The causes are those of the whole study, in the order in which a number is ascribed to them. */
    static Block of(Study study, CheckedItem item, List<Cause> causes) {
        List<Block> blocks = new ArrayList<>();
        if (item instanceof CheckedItem.Table table) {
            blocks.addAll(judged(item, Sheet.of(study, table), causes, extent(table)));
        } else if (item instanceof CheckedItem.Series series) {
            blocks.addAll(judged(item, Sheet.of(study, series), causes, Prose.EMPTY));
        } else if (item instanceof CheckedItem.Unchecked unchecked) {
            blocks.add(Block.paragraph("Not checked. {}", unchecked.source().reason()));
            blocks.add(new Block.Markdown(item.source().notes()));
        }
        return new Block.Section(anchor(item.name()), Prose.text(item.name()), blocks);
    }

    private static List<Block> judged(CheckedItem item, Sheet sheet, List<Cause> causes, Prose extent) {
        Footnotes notes = new Footnotes(sheet, causes);
        List<Table.Column> columns = Stream.concat(
                        Stream.of(sheet.corner()), sheet.columns().stream().map(Sheet.Head::shown))
                .map(head -> Table.Column.of("{}", head))
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < sheet.rows().size(); i++) {
            List<Cell> row =
                    new ArrayList<>(List.of(new Cell.Text(sheet.rows().get(i).shown())));
            sheet.cells()
                    .get(i)
                    .forEach(place -> row.add(place.<Cell>map(cell -> new Cell.Judged(
                                    shown(cell.printed(), cell.verdict()),
                                    cell.verdict().key(),
                                    cell.computed(),
                                    notes.letter(cell)))
                            .orElse(Cell.empty())));
            rows.add(row);
        }
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph("Of {}, {}.{}", Wording.count(item.counts().total(), "number"), item.summary(), extent),
                new Block.Markdown(item.source().notes()),
                new Table(Anchors.of("check", item.name()), sheet.caption(), columns, rows)));
        blocks.addAll(notes.blocks());
        return blocks;
    }

    /** An exact number that does not match shows the decimals that it is held to, and so ours shows as many. */
    private static String shown(PrintedNumber printed, Verdict verdict) {
        return printed.impliedZeros() == 0 || verdict == Verdict.MATCHES
                ? printed.text()
                : printed.decimal().toPlainString();
    }

    /** How far the differing values lie from ours: a count alone does not tell a last digit from a factor of two. */
    private static Prose extent(CheckedItem.Table table) {
        List<Published.Column> columns = table.source().columns();
        double largest = table.rows().stream()
                .flatMap(row -> IntStream.range(0, columns.size())
                        .filter(j -> columns.get(j).measure() == Published.Measure.VALUE)
                        .mapToObj(row::get)
                        .flatMap(Optional::stream))
                .filter(cell -> cell.verdict() == Verdict.DIFFERS)
                .mapToDouble(cell -> Math.abs(cell.printed().value() / cell.computed() - 1))
                .max()
                .orElse(Double.NaN);
        return Double.isFinite(largest)
                ? Prose.of(" The largest difference in a value is {}% of ours.", Digits.significant(100 * largest, 2))
                : Prose.EMPTY;
    }
}
