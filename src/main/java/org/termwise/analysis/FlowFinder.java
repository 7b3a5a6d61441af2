package org.termwise.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.termwise.analysis.Flows.Exchange;
import org.termwise.analysis.Flows.Transfer;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Monomial;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.algebra.Polynomial.Term;
import org.termwise.model.Problem;

/** Reads the equations as compartments: a term that leaves one state and enters another is a transfer. */
final class FlowFinder {
    private static final int MOST_TERMS = 4000;

    private final Problem problem;
    private final Terms terms;
    private final List<String> states;
    private final Map<List<Integer>, Polynomial> transfers = new LinkedHashMap<>();
    private final List<Polynomial> gains;
    private final List<Polynomial> losses;

    private FlowFinder(Problem problem, Terms terms, Map<String, Expr> inlined) {
        this.problem = problem;
        this.terms = terms;
        states = problem.states();
        gains = new ArrayList<>(Collections.nCopies(states.size(), Polynomial.ZERO));
        losses = new ArrayList<>(gains);
        Map<Monomial, SortedMap<Integer, Polynomial>> alike = new LinkedHashMap<>();
        Budget budget = new Budget(MOST_TERMS);
        int state = 0;
        for (Expr rate : problem.model().equations().values()) {
            Polynomial expanded = Polynomial.of(Exprs.inline(rate, inlined));
            budget.spend(expanded.size());
            for (Map.Entry<Monomial, Polynomial> like :
                    Terms.grouped(expanded, terms::varyingPart).entrySet()) {
                alike.computeIfAbsent(like.getKey(), unused -> new TreeMap<>()).put(state, like.getValue());
            }
            state++;
        }
        alike.forEach(this::share);
    }

    /** The flows in the study's own derived quantities, unless writing those out joins more states. */
    static Answer<Flows> of(Problem problem, Equations equations, boolean epidemic) {
        Map<String, Expr> rates = new HashMap<>(problem.model().derived());
        // A total stays whole: births μN are not a transfer from every state that N counts.
        rates.keySet().removeAll(Totals.sumsOfStates(problem.model()).keySet());
        FlowFinder finder = new FlowFinder(problem, equations.terms(), Map.of());
        if (!rates.isEmpty()) {
            FlowFinder written = finder;
            finder = Answer.tried(() -> new FlowFinder(problem, equations.terms(), rates))
                    .filter(inlined -> inlined.transfers.size() > written.transfers.size())
                    .orElse(written);
        }
        return finder.flows(epidemic);
    }

    /** Shares out the terms with one varying part, such as SI, which differ only in their coefficients. */
    private void share(Monomial part, SortedMap<Integer, Polynomial> left) {
        List<String> held = held(part.toExpr());
        List<Integer> givers = left.entrySet().stream()
                .filter(entry -> isLoss(entry.getValue()) || held.equals(List.of(states.get(entry.getKey()))))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(giver -> !held.contains(states.get(giver))))
                .toList();
        for (int giver : givers) {
            Pairing pairing = new Pairing(giver, givers, left);
            pairing.run().forEach((taker, rate) -> transfers.merge(List.of(giver, taker), rate, Polynomial::add));
        }
        left.forEach((state, rest) -> {
            for (Polynomial cluster : clusters(rest)) {
                if (isLoss(cluster)) {
                    losses.set(state, losses.get(state).subtract(cluster));
                } else {
                    gains.set(state, gains.get(state).add(cluster));
                }
            }
        });
    }

    /** By its value in the base set; where that is 0, by its signs. */
    private boolean isLoss(Polynomial alike) {
        return terms.collect(alike, problem).values().stream()
                .findFirst()
                .map(value -> value < 0)
                .orElseGet(() ->
                        !alike.isZero() && alike.terms().get(0).coefficient().signum() < 0);
    }

    /** Keeps a term with its multiples, so that (1 − p)Λ is one inflow and not an inflow and an outflow. */
    private static Collection<Polynomial> clusters(Polynomial alike) {
        List<Term> all = alike.terms();
        return Terms.grouped(alike, term -> {
                    Monomial root = term.monomial();
                    for (Term other : all) {
                        root = divides(other.monomial(), root) ? other.monomial() : root;
                    }
                    return root;
                })
                .values();
    }

    private static boolean divides(Monomial small, Monomial large) {
        return small.exponents().entrySet().stream()
                .allMatch(factor -> large.exponent(factor.getKey()) == factor.getValue());
    }

    private List<String> held(Expr expr) {
        return Exprs.names(Exprs.inline(expr, problem.model().derived())).stream()
                .filter(problem.model().equations()::containsKey)
                .toList();
    }

    private Answer<Flows> flows(boolean epidemic) {
        transfers.values().removeIf(Polynomial::isZero);
        if (transfers.isEmpty()) {
            return Answer.missing("No term leaves one state and enters another.");
        }
        List<Exchange> inflows = new ArrayList<>();
        List<Exchange> outflows = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            String state = states.get(i);
            for (Term loss : losses.get(i).terms()) {
                List<String> held = held(loss.toExpr());
                if (!epidemic && !held.isEmpty() && !held.contains(state)) {
                    return Answer.missing(
                            "The states are not amounts: {} loses {} even when it is 0.",
                            new Expr.Name(state),
                            loss.toExpr());
                }
            }
            byDriver(state, gains.get(i))
                    .forEach((driver, rate) -> inflows.add(new Exchange(state, terms.written(rate), driver)));
            if (!losses.get(i).isZero()) {
                outflows.add(new Exchange(state, terms.written(losses.get(i)), Optional.empty()));
            }
        }
        List<Transfer> listed = new ArrayList<>();
        transfers.forEach((ends, rate) ->
                listed.add(new Transfer(states.get(ends.get(0)), states.get(ends.get(1)), terms.written(rate))));
        return Answer.found(new Flows(states, listed, inflows, outflows));
    }

    /** Births in proportion to the state itself, or to several states, stay one inflow. */
    private Map<Optional<String>, Polynomial> byDriver(String state, Polynomial gain) {

        boolean births = held(gain.toExpr()).contains(state);
        return Terms.grouped(gain, term -> {
            List<String> held = held(term.toExpr());
            return held.size() == 1 && !births ? Optional.of(held.get(0)) : Optional.empty();
        });
    }
}
