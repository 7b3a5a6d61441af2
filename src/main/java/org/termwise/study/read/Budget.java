package org.termwise.study.read;

import java.util.EnumMap;
import java.util.Map;

/** Counts what a study's sweeps and printed items add up to. Each limit is reported once, where it is passed. */
final class Budget {
    private final Map<Limits, Double> spent = new EnumMap<>(Limits.class);

    void spend(Limits limit, double amount, Located where) {
        double before = spent.getOrDefault(limit, 0.0);
        if (before > limit.most()) {
            throw Mistake.alreadyReported();
        }
        spent.put(limit, before + amount);
        limit.check(before + amount, where, "Ask for fewer, or split the study in two.");
    }
}
