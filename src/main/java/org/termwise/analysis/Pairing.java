package org.termwise.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.hipparchus.fraction.BigFraction;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.algebra.Polynomial.Term;

/**
 * Finds where one state's losses go, among terms that differ only in their coefficients. With σE leaving E, (1 − p)σE
 * entering I and pσE entering A, the term −pσE of I is not a transfer to A: it reduces the one from E, which frees pσE
 * to go from E to A.
 */
final class Pairing {
    private static final int MOST_ROUNDS = 12;

    private final int giver;
    private final List<Integer> givers;
    private final SortedMap<Integer, Polynomial> left;
    private final Map<Integer, Polynomial> rates = new LinkedHashMap<>();

    /** What is paired is taken out of {@code left}, the unexplained terms of each state. */
    Pairing(int giver, List<Integer> givers, SortedMap<Integer, Polynomial> left) {
        this.giver = giver;
        this.givers = givers;
        this.left = left;
    }

    /** The rate of the transfer to each other state. */
    Map<Integer, Polynomial> run() {
        List<Integer> takers =
                left.keySet().stream().filter(state -> state != giver).toList();
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = false;
            for (int taker : takers) {
                moved |= pair(taker);
                if (rates.containsKey(taker) && !givers.contains(taker)) {
                    moved |= move(
                            taker, of(taker).only(term -> term.coefficient().signum() < 0));
                }
            }
        }
        return rates;
    }

    private boolean pair(int taker) {
        Map<Monomial, BigFraction> lost = new HashMap<>();
        of(giver)
                .terms()
                .forEach(term -> lost.put(term.monomial(), term.coefficient().negate()));
        List<Term> paired = new ArrayList<>();
        for (Term gain : of(taker).terms()) {
            BigFraction loss = lost.getOrDefault(gain.monomial(), BigFraction.ZERO);
            BigFraction smaller = loss.compareTo(gain.coefficient()) < 0 ? loss : gain.coefficient();
            if (smaller.signum() > 0) {
                paired.add(new Term(smaller, gain.monomial()));
            }
        }
        return move(taker, Polynomial.sum(paired));
    }

    private boolean move(int taker, Polynomial rate) {
        if (!rate.isZero()) {
            rates.merge(taker, rate, Polynomial::add);
            left.put(giver, of(giver).add(rate));
            left.put(taker, of(taker).subtract(rate));
        }
        return !rate.isZero();
    }

    private Polynomial of(int state) {
        return left.getOrDefault(state, Polynomial.ZERO);
    }
}
