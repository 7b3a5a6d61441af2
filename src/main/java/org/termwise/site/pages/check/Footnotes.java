package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.termwise.audit.Cause;
import org.termwise.audit.Cell;
import org.termwise.audit.Explanation;
import org.termwise.audit.Verdict;
import org.termwise.expr.typeset.Digits;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.Wording;

/** The lettered notes under a printed item. A cause or a doubt that several numbers share is told once. */
final class Footnotes {
    private static final int LETTERS = 26;

    /** Beyond so many, misprints are told once too. */
    private static final int MISPRINTS_IN_FULL = 6;

    private static final Pattern NUMBER = Pattern.compile("(?<!\\S)-?\\d+(\\.\\d+)?(e-?\\d{1,3})?(?=[.,;]?(\\s|$))");

    private final List<Spot> spots = new ArrayList<>();
    private final IdentityHashMap<Cell, String> letters = new IdentityHashMap<>();
    private final List<Prose> notes = new ArrayList<>();
    private final Set<Cause> told = new HashSet<>();

    private record Spot(Cell cell, Prose row, Prose column) {}

    /** Each number is marked with the first of the causes that fits it. */
    Footnotes(Sheet sheet, List<Cause> causes) {
        for (int i = 0; i < sheet.rows().size(); i++) {
            for (int j = 0; j < sheet.columns().size(); j++) {
                Prose row = sheet.rows().get(i).named();
                Prose column = sheet.columns().get(j).named();
                sheet.cells().get(i).get(j).ifPresent(cell -> spots.add(new Spot(cell, row, column)));
            }
        }
        causes.forEach(this::addCause);
        spots.stream()
                .filter(spot -> spot.cell().verdict() == Verdict.UNDECIDED)
                .collect(Collectors.groupingBy(spot -> spot.cell().doubt(), LinkedHashMap::new, Collectors.toList()))
                .forEach((doubt, group) -> add(group, Prose.of("{} cannot be decided. {}", subject(group), doubt)));
    }

    private void addCause(Cause cause) {
        List<Spot> fitting = fitting(cause);
        List<Spot> group = fitting.stream()
                .filter(spot -> !letters.containsKey(spot.cell()))
                .toList();
        if (group.size() == fitting.size()) {
            told.add(cause);
        }
        if (cause.kind() == Explanation.Kind.MISPRINT && group.size() <= MISPRINTS_IN_FULL) {
            group.forEach(spot -> add(List.of(spot), telling(cause, List.of(spot))));
        } else if (!group.isEmpty()) {
            add(group, telling(cause, group));
        }
    }

    private List<Spot> fitting(Cause cause) {
        return spots.stream()
                .filter(spot -> spot.cell().explanation(cause).isPresent())
                .toList();
    }

    private void add(List<Spot> group, Prose note) {
        int index = notes.size();
        String letter = Character.toString('a' + index % LETTERS).repeat(1 + index / LETTERS);
        group.forEach(spot -> letters.put(spot.cell(), letter));
        notes.add(Prose.of("{} {}", Prose.strong(Prose.text("(" + letter + ")")), note));
    }

    /** The pattern, with its last number as the example: differences grow down a table. */
    private static Prose telling(Cause cause, List<Spot> group) {
        Spot example = group.get(group.size() - 1);
        Prose text = typeset(example.cell().explanation(cause).orElseThrow().text());
        return group.size() == 1
                ? Prose.of("{}, {}: {}", example.row(), example.column(), text)
                : Prose.of("{} {}. For example, {}", subject(group), cause.predicate(group.size()), text);
    }

    /** A plain sentence with real minus signs and powers of ten. */
    private static Prose typeset(String sentence) {
        List<Prose> parts = new ArrayList<>();
        Matcher number = NUMBER.matcher(sentence);
        int end = 0;
        while (number.find()) {
            parts.add(Prose.of("{}{}", sentence.substring(end, number.start()), Digits.parse(number.group())));
            end = number.end();
        }
        parts.add(Prose.text(sentence.substring(end)));
        return Prose.join("", parts);
    }

    /** "9 numbers (HPM)", with the column if they share one. */
    private static Prose subject(List<Spot> group) {
        List<Prose> columns = group.stream().map(Spot::column).distinct().toList();
        String count = Wording.count(group.size(), "number");
        return columns.size() == 1 ? Prose.of("{} ({})", count, columns.get(0)) : Prose.text(count);
    }

    /** The letter of a cell's note; empty if it has none. */
    String letter(Cell cell) {
        return letters.getOrDefault(cell, "");
    }

    /** The notes, and in a fold whatever else the same numbers agree with. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        notes.forEach(note -> blocks.add(new Block.Paragraph(Block.Tone.ASIDE, note)));
        List<Prose> others = Cause.all(spots.stream().map(Spot::cell).toList()).keySet().stream()
                .filter(cause -> !told.contains(cause))
                .map(cause -> telling(cause, fitting(cause)))
                .toList();
        if (!others.isEmpty()) {
            blocks.add(new Block.Fold(
                    Prose.text("What else these numbers agree with"), List.of(new Block.Bullets(others))));
        }
        return blocks;
    }
}
