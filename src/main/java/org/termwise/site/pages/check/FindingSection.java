package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.termwise.audit.Audit;
import org.termwise.audit.Cause;
import org.termwise.audit.Cell;
import org.termwise.audit.CheckedItem;
import org.termwise.audit.Counts;
import org.termwise.audit.Verdict;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.Wording;

/** What the Paper check opens with: the counts, the causes and where they lie, and how to read the rest. */
final class FindingSection {
    private FindingSection() {}

    static List<Block> of(Audit audit) {
        Counts counts = audit.counts();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Block.Tone.LEAD, Prose.text(String.join(" ", audit.finding()))));
        if (counts.total() == 0) {
            return blocks;
        }
        blocks.add(Block.Tally.of(counts));
        if (counts.agree() < counts.total()) {
            blocks.add(new Block.Bullets(whereToLook(audit)));
        }
        if (counts.differs() > 0) {
            blocks.add(new Block.Paragraph(
                    Block.Tone.NOTE,
                    Prose.of(
                            "A number that differs from our computation need not be wrong. We judge it as transcribed,"
                                    + " and against {} of the paper, so the slip can be ours. A cause is something that"
                                    + " the number agrees with; it does not prove how the number came about.",
                            Prose.link(Prose.text("our reading"), Page.Tab.OVERVIEW.file()))));
        }
        blocks.add(key());
        return blocks;
    }

    private static List<Prose> whereToLook(Audit audit) {
        List<Prose> lines = new ArrayList<>();
        Cause.leading(audit.cells()).forEach((cause, cells) -> {
            Set<Cell> explained = Collections.newSetFromMap(new IdentityHashMap<>());
            explained.addAll(cells);
            lines.add(line(audit, explained::contains, cause::predicate));
        });
        lines.add(line(
                audit,
                cell -> cell.verdict() == Verdict.DIFFERS && !cell.isExplained(),
                count -> (count == 1 ? "differs" : "differ") + " with no cause found"));
        lines.add(line(audit, cell -> cell.verdict() == Verdict.UNDECIDED, count -> "cannot be decided"));
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    /** "12 numbers look like misprints: Table 3 (2) and Table 4 (10)."; nothing if no cell is of that sort. */
    private static Prose line(Audit audit, Predicate<Cell> sort, IntFunction<String> predicate) {
        List<Prose> places = new ArrayList<>();
        int total = (int) audit.cells().stream().filter(sort).count();
        for (CheckedItem item : audit.items()) {
            long count = item.cells().stream().filter(sort).count();
            Prose link = Prose.link(
                    Prose.text(item.name().replaceAll(" (?=\\d)", "\u00a0")), "#" + ItemSection.anchor(item.name()));
            if (count > 0) {
                places.add(count == total ? link : Prose.of("{}\u00a0({})", link, count));
            }
        }
        return total == 0
                ? Prose.EMPTY
                : Prose.of(
                        "{} {}: {}.",
                        Prose.strong(Prose.text(Wording.count(total, "number"))),
                        predicate.apply(total),
                        Prose.list(places));
    }

    private static Block key() {
        return new Block.Fold(
                Prose.text("What the verdicts mean"),
                List.of(
                        new Block.Bullets(List.of(
                                meaning("Matches", "the printed number is ours, rounded or cut off at its last digit."),
                                meaning(
                                        "Close",
                                        "it does not match, but lies within a millionth of ours, unless its"
                                                + " caption gives another tolerance."),
                                meaning("Differs", "it is neither."),
                                meaning(
                                        "Undecided",
                                        "we have no value, or the error of our own computation could change"
                                                + " the verdict."))),
                        Block.paragraph(
                                "A number agrees if it matches or is close. A printed error is compared with the true"
                                        + " error of our solver. A cause is named only where a wrong number would hardly"
                                        + " fit it by chance.")));
    }

    private static Prose meaning(String verdict, String sentence) {
        return Prose.of("{}: {}", Prose.strong(Prose.text(verdict)), sentence);
    }
}
