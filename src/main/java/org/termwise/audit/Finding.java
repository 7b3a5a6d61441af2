package org.termwise.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The verdicts of a study or of one item, in a few plain words. */
final class Finding {
    private Finding() {}

    /** The counts; then, if anything differs, the causes; then what a fit adds. */
    static List<String> of(Audit audit) {
        if (audit.items().isEmpty()) {
            return List.of();
        }
        Counts counts = audit.counts();
        List<String> sentences = new ArrayList<>(List.of(counts(counts)));
        if (counts.differs() > 0) {
            sentences.add(causes(counts, audit.cells()));
        }
        if (counts.explained() < counts.differs()) {
            audit.recoveries().stream()
                    .filter(fit -> fit.agreeAfter() > fit.agreeBefore())
                    .max(Comparator.comparingInt(fit -> fit.agreeAfter() - fit.agreeBefore()))
                    .ifPresent(fit -> sentences.add("With fitted parameter values, "
                            + Words.share(fit.agreeAfter(), fit.cells()) + " "
                            + fit.job().solver() + " numbers in the fit " + Words.verb(fit.agreeAfter(), "agree")
                            + "."));
        }
        return sentences;
    }

    private static String counts(Counts counts) {
        int total = counts.total();
        if (total == 0) {
            return "None of the paper’s printed numbers can be checked.";
        } else if (counts.agree() == total) {
            return (total == 1 ? "The one printed number agrees" : "All " + total + " printed numbers agree")
                    + " with our computation.";
        }
        List<String> parts = new ArrayList<>();
        if (counts.agree() > 0) {
            parts.add(counts.agree() + " " + Words.verb(counts.agree(), "agree") + " with our computation");
        }
        if (counts.differs() > 0) {
            parts.add(counts.differs() + " " + Words.verb(counts.differs(), "differ")
                    + (parts.isEmpty() ? " from our computation" : " from it"));
        }
        if (counts.undecided() > 0) {
            parts.add(counts.undecided() + " cannot be decided");
        }
        return "Of " + total + (total == 1 ? " printed number" : " printed numbers") + ", as transcribed, "
                + Words.list(parts) + ".";
    }

    private static String causes(Counts counts, List<Cell> cells) {
        String differences = counts.differs() == 1 ? "the difference" : "the differences";
        if (counts.explained() == 0) {
            return "We found no cause for " + differences + ".";
        }
        Map<Explanation.Kind, Integer> kinds = new EnumMap<>(Explanation.Kind.class);
        Map<Cause, List<Cell>> leading = Cause.leading(cells);
        leading.forEach((cause, explained) -> kinds.merge(cause.kind(), explained.size(), Integer::sum));
        String lead = "We found a cause for "
                + (counts.differs() == 1
                        ? differences
                        : Words.share(counts.explained(), counts.differs()) + " differences")
                + ": ";
        if (kinds.size() == 1) {
            int count = counts.explained();
            Cause first = leading.keySet().iterator().next();
            return lead + (count == 1 ? "that number " : "those numbers ")
                    + (leading.size() == 1
                            ? first.predicate(count)
                            : first.kind().predicate(count)) + ".";
        }
        return lead
                + Words.list(kinds.entrySet().stream()
                        .sorted(Map.Entry.<Explanation.Kind, Integer>comparingByValue()
                                .reversed())
                        .map(kind -> kind.getValue() + " " + kind.getKey().predicate(kind.getValue()))
                        .toList())
                + ".";
    }

    /** "12 match, 3 differ (2 with a found cause)", without the verdicts that no number has. */
    static String line(Counts counts) {
        List<String> parts = new ArrayList<>();
        if (counts.matches() > 0) {
            parts.add(counts.matches() + (counts.matches() == 1 ? " matches" : " match"));
        }
        if (counts.close() > 0) {
            parts.add(counts.close() + (counts.close() == 1 ? " is close" : " are close"));
        }
        if (counts.differs() > 0) {
            parts.add(counts.differs() + " " + Words.verb(counts.differs(), "differ")
                    + (counts.explained() > 0 ? " (" + counts.explained() + " with a found cause)" : ""));
        }
        if (counts.undecided() > 0) {
            parts.add(counts.undecided() + " undecided");
        }
        return parts.isEmpty() ? "no numbers" : String.join(", ", parts);
    }
}
