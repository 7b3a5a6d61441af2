package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.termwise.expr.Expr;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.series.PowerSeries;

/**
 * Keeps a page light by cutting its longest series short.
 *
 * @param most the terms that any one series may show
 */
record TermLimit(int most) {
    /** The highest limit under which all the series together show no more terms than the budget; at least 1. */
    static TermLimit within(int budget, List<PowerSeries> series) {
        int[] sizes = series.stream().mapToInt(PowerSeries::size).sorted().toArray();
        int left = budget;
        for (int i = 0; i < sizes.length; i++) {
            int share = left / (sizes.length - i);
            if (sizes[i] > share) {
                return new TermLimit(Math.max(1, share));
            }
            left -= sizes[i];
        }
        return new TermLimit(Integer.MAX_VALUE);
    }

    boolean cuts(List<PowerSeries> series) {
        return series.stream().anyMatch(one -> one.size() > most);
    }

    /** The terms added up, with dots for any that are left out. */
    Formula sum(PowerSeries series, Function<PowerSeries.Term, Expr> writing) {
        List<Formula> terms = new ArrayList<>();
        series.terms().stream().limit(most).forEach(term -> terms.add(Formulas.of(writing.apply(term))));
        if (series.size() > most) {
            terms.add(Formulas.sign("⋯"));
        }
        return Formulas.sum(terms);
    }
}
