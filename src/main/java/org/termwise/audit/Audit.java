package org.termwise.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.termwise.study.Published;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** The check of everything that a study says its paper prints. Lists keep the study's order. */
public record Audit(List<CheckedItem> items, List<Recovery> recoveries) {

    public static Audit of(Runs runs) {
        Study study = runs.study();
        Map<String, Judge> judges = new LinkedHashMap<>();
        study.sets().keySet().forEach(set -> judges.put(set, new Judge(runs, Scenario.of(runs, set))));
        List<Claim> claims = study.published().stream()
                .flatMap(item -> Claim.of(item, study).stream())
                .toList();
        Leads leads = new Leads(runs, judges, claims);
        List<Sieve.Entry> entries = new ArrayList<>();
        for (Claim claim : claims) {
            Cell cell = Objects.requireNonNull(judges.get(claim.set())).judge(claim);
            boolean differs = cell.verdict() == Verdict.DIFFERS;
            entries.add(new Sieve.Entry(claim, cell, differs ? leads.of(claim, cell.computed()) : List.of()));
        }
        Iterator<Cell> cells = Sieve.explain(entries).iterator();
        List<CheckedItem> items = new ArrayList<>();
        study.published().forEach(item -> items.add(fill(item, cells)));
        return new Audit(
                List.copyOf(items),
                study.recover().stream().map(job -> Recoverer.run(runs, job)).toList());
    }

    /** Puts the next cells in the places of an item's printed numbers. */
    private static CheckedItem fill(Published item, Iterator<Cell> cells) {
        if (item instanceof Published.Table table) {
            List<List<Optional<Cell>>> rows = new ArrayList<>();
            for (Published.Row row : table.rows()) {
                List<Optional<Cell>> judged = new ArrayList<>();
                row.cells().forEach(printed -> judged.add(printed.map(unused -> cells.next())));
                rows.add(List.copyOf(judged));
            }
            return new CheckedItem.Table(table, List.copyOf(rows));
        } else if (item instanceof Published.Series series) {
            Map<String, List<Cell>> states = new LinkedHashMap<>();
            series.terms()
                    .forEach((state, terms) -> states.put(
                            state, terms.stream().map(unused -> cells.next()).toList()));
            return new CheckedItem.Series(series, Collections.unmodifiableMap(states));
        }
        return new CheckedItem.Unchecked((Published.Unchecked) item);
    }

    public List<Cell> cells() {
        return items.stream().flatMap(item -> item.cells().stream()).toList();
    }

    public Counts counts() {
        return Counts.of(cells());
    }

    /** The finding in up to three plain-text sentences: the counts, the causes, and a fit. None without items. */
    public List<String> finding() {
        return Finding.of(this);
    }
}
