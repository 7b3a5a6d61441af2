package org.termwise.study.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.termwise.study.Diagnostic;
import org.termwise.study.StudyException;

/** The errors and warnings of one study, so that one run shows them all. */
public final class Mistakes {
    private final String file;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    public Mistakes(String file) {
        this.file = file;
    }

    /** The value, or none if reading it met a mistake. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Mistake mistake) {
            add(mistake);
            return Optional.empty();
        }
    }

    public void check(Runnable check) {
        try {
            check.run();
        } catch (Mistake mistake) {
            add(mistake);
        }
    }

    /** Reads every item, and fails afterwards if one of them did. */
    public <T, R> List<R> all(Collection<T> items, Function<T, R> reading) {
        List<R> read = those(items, reading);
        if (read.size() < items.size()) {
            throw Mistake.alreadyReported();
        }
        return read;
    }

    /** The items that can be read. */
    public <T, R> List<R> those(Collection<T> items, Function<T, R> reading) {
        List<R> read = new ArrayList<>();
        for (T item : items) {
            check(() -> read.add(reading.apply(item)));
        }
        return List.copyOf(read);
    }

    public void add(Mistake mistake) {
        errors.addAll(mistake.diagnostics());
        if (errors.size() > Limits.MISTAKES.most()) {
            List<Diagnostic> shown = new ArrayList<>(inOrder(errors).subList(0, Limits.MISTAKES.most()));
            shown.add(new Diagnostic(
                    file, 0, 0, "", Limits.MISTAKES.problem(), "Mend these, and run again to see the rest."));
            throw new StudyException(shown);
        }
    }

    public void warn(Located where, String problem, String advice) {
        if (warnings.size() < Limits.MISTAKES.most()) {
            warnings.addAll(where.mistake(problem, advice).diagnostics());
        }
    }

    public boolean any() {
        return !errors.isEmpty();
    }

    public StudyException refusal() {
        return new StudyException(inOrder(errors));
    }

    public List<Diagnostic> warnings() {
        return inOrder(warnings);
    }

    private List<Diagnostic> inOrder(Set<Diagnostic> diagnostics) {
        List<Diagnostic> sorted = new ArrayList<>(diagnostics);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing((Diagnostic one) -> one.file().equals(file) ? "" : one.file())
                    .thenComparingInt(Diagnostic::line)
                    .thenComparingInt(Diagnostic::column));
        }
        return List.copyOf(sorted);
    }
}
