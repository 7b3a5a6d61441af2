package org.termwise.audit;

import java.util.List;
import org.termwise.study.Runs;

/** The check of everything that a study says its paper prints. Lists keep the study's order. */
public record Audit(List<CheckedItem> items, List<Recovery> recoveries) {
    public static Audit of(Runs runs) {
        return new Audit(List.of(), List.of());
    }

    public Counts counts() {
        return Counts.of(items.stream().flatMap(item -> item.cells().stream()).toList());
    }

    /** The finding in plain-text sentences: the counts, then the causes, largest first. None without items. */
    public List<String> finding() {
        return List.of();
    }
}
