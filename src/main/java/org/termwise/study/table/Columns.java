package org.termwise.study.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.termwise.model.Input;
import org.termwise.study.Published;

/**
 * The {@code columns} of a printed table.
 *
 * @param typed every column as the study names it
 * @param vary what the first column holds; none for the time
 * @param rest the columns after the first; none for {@code skip}
 */
public record Columns(List<String> typed, Optional<Input> vary, List<Optional<Published.Column>> rest) {
    int count() {
        return typed.size();
    }

    boolean isSkipped(int index) {
        return index > 0 && index < count() && rest.get(index - 1).isEmpty();
    }

    boolean holds(int index, Published.Measure measure) {
        return index > 0
                && rest.get(index - 1)
                        .filter(column -> column.measure() == measure)
                        .isPresent();
    }

    /** Whether a header names the first column, and has some of the columns in another order. */
    boolean areReorderedIn(List<String> header) {
        List<Integer> order = header.stream()
                .filter(word -> Collections.frequency(typed, word) == 1)
                .map(typed::indexOf)
                .distinct()
                .toList();
        return header.size() == count()
                && order.contains(0)
                && !order.equals(order.stream().sorted().toList());
    }

    public List<Published.Column> checked() {
        return rest.stream().flatMap(Optional::stream).toList();
    }
}
