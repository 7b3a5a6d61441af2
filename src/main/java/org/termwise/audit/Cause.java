package org.termwise.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the explanations of several numbers have in common.
 *
 * @param subject as in {@link Explanation}
 */
public record Cause(Explanation.Kind kind, String subject) {

    /**
     * The fewest causes that account for the explained cells, largest first, each with the cells that it is the first
     * to account for. Among equals the earlier explanation wins.
     */
    public static Map<Cause, List<Cell>> leading(List<Cell> cells) {
        Map<Cause, List<Cell>> leading = new LinkedHashMap<>();
        List<Cell> left = cells.stream().filter(Cell::isExplained).toList();
        while (!left.isEmpty()) {
            Map.Entry<Cause, List<Cell>> largest = Collections.max(
                    all(left).entrySet(),
                    Comparator.comparingInt(entry -> entry.getValue().size()));
            leading.put(largest.getKey(), largest.getValue());
            left = left.stream()
                    .filter(cell -> cell.explanation(largest.getKey()).isEmpty())
                    .toList();
        }
        return leading;
    }

    /** Every cause with all the cells that it fits, in order of appearance. */
    public static Map<Cause, List<Cell>> all(List<Cell> cells) {
        Map<Cause, List<Cell>> all = new LinkedHashMap<>();
        for (Cell cell : cells) {
            for (Explanation explanation : cell.explanations()) {
                all.computeIfAbsent(explanation.cause(), unused -> new ArrayList<>())
                        .add(cell);
            }
        }
        return all;
    }

    /** What so many numbers do, without the subject of the sentence: "agree with another solver (DTM)". */
    public String predicate(int count) {
        return kind.predicate(count) + (subject.isEmpty() ? "" : " (" + title() + ")");
    }

    /** The subject as a reader would name it. */
    private String title() {
        return switch (kind) {
            case OTHER_SET -> "set “" + subject + "”";
            case OTHER_ORDER -> "order " + subject;
            case OTHER_SOLVER -> Words.solver(subject);
            case MISPRINT, PRINTED_SERIES, PRINTED_COLUMNS -> subject;
        };
    }
}
