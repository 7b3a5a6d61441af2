package org.termwise.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Keeps the leads that are unlikely to fit by luck: each on its own evidence, or together with its neighbours. */
final class Sieve {
    /** The largest chance of a lead that stands alone, before the other tries in its column are counted. */
    private static final double ALONE = 0.1;

    /** The largest chance that one cause fits so many numbers of a group. */
    private static final double TOGETHER = 1e-3;

    private Sieve() {}

    /** A judged number with everything that it agrees with. */
    record Entry(Claim claim, Cell cell, List<Lead> leads) {}

    /** The cells of the entries, in order, with their explanations. */
    static List<Cell> explain(List<Entry> entries) {
        Map<List<Object>, Group> columns = groups(entries, Claim::column);
        Map<List<Object>, Group> habits = groups(entries, Sieve::habit);
        List<Cell> cells = new ArrayList<>();
        for (Entry entry : entries) {
            Group column = Objects.requireNonNull(columns.get(entry.claim().column()));
            Group habit = Objects.requireNonNull(habits.get(habit(entry.claim())));
            Predicate<Lead> backed = lead -> column.backs(lead) || habit.backs(lead);
            boolean inPattern = entry.leads().stream().anyMatch(column::backs);
            List<Explanation> kept = entry.leads().stream()
                    .filter(backed.or(lead -> lead.chance() <= column.limit(lead, inPattern)))
                    .map(Lead::explanation)
                    .toList();
            cells.add(entry.cell().explainedBy(kept));
        }
        return cells;
    }

    /** A paper's habits run through all its values of one solver, or all its errors, or all its coefficients. */
    private static List<Object> habit(Claim claim) {
        return List.of(claim.solver(), claim.isError(), claim instanceof TermClaim);
    }

    private static Map<List<Object>, Group> groups(List<Entry> entries, Function<Claim, List<Object>> key) {
        Map<List<Object>, Group> groups = new HashMap<>();
        entries.forEach(entry -> groups.computeIfAbsent(key.apply(entry.claim()), unused -> new Group())
                .add(entry));
        return groups;
    }

    private static final class Group {
        private int agree;
        private int differ;
        /** The differing numbers that nothing fits well. */
        private int misses;

        private final Map<Cause, List<Double>> chances = new HashMap<>();
        private final Map<Cause, Boolean> backed = new HashMap<>();

        void add(Entry entry) {
            agree += entry.cell().verdict().agrees() ? 1 : 0;
            if (entry.cell().verdict() == Verdict.DIFFERS) {
                differ++;
                misses += entry.leads().stream().anyMatch(lead -> lead.chance() <= ALONE) ? 0 : 1;
            }
            for (Lead lead : entry.leads()) {
                chances.computeIfAbsent(lead.explanation().cause(), unused -> new ArrayList<>())
                        .add(lead.chance());
            }
        }

        /**
         * Each miss was a try that luck could have won, though misprints are to be expected among numbers that mostly
         * agree. A number that follows the pattern of its column needs far more evidence for a second cause.
         */
        double limit(Lead lead, boolean inPattern) {
            if (inPattern) {
                return ALONE / differ / differ;
            }
            boolean expected = lead.explanation().kind() == Explanation.Kind.MISPRINT && agree >= misses;
            return expected ? ALONE : ALONE / (1 + misses);
        }

        /** Whether the lead's cause fits at least half of the differing numbers, and luck would hardly do that. */
        boolean backs(Lead lead) {
            return backed.computeIfAbsent(lead.explanation().cause(), cause -> {
                List<Double> fits = chances.getOrDefault(cause, List.of());
                // The product of the chances, times the number of ways to choose the cells that fit.
                double logChance = 0;
                for (int k = 0; k < fits.size(); k++) {
                    logChance += StrictMath.log(fits.get(k) * (differ - k) / (k + 1));
                }
                return 2 * fits.size() >= differ && logChance <= StrictMath.log(TOGETHER);
            });
        }
    }
}
