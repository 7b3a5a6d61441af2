package org.termwise.analysis.numeric;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The strongly connected components of a small directed graph. */
public final class Components {
    private Components() {}

    /** Each component ascends, and they are ordered by their first members. */
    public static List<int[]> of(int size, BiPredicate<Integer, Integer> linked) {
        BitSet[] reach = new BitSet[size];
        for (int i = 0; i < size; i++) {
            reach[i] = new BitSet(size);
            for (int j = 0; j < size; j++) {
                reach[i].set(j, i == j || linked.test(i, j));
            }
        }
        for (int via = 0; via < size; via++) {
            for (BitSet from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
        // Two vertices reach each other exactly when they reach the same vertices.
        Map<BitSet, BitSet> members = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            members.computeIfAbsent(reach[i], unused -> new BitSet()).set(i);
        }
        return members.values().stream().map(set -> set.stream().toArray()).toList();
    }
}
