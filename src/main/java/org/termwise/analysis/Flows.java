package org.termwise.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.termwise.analysis.numeric.Components;
import org.termwise.expr.Expr;

/** The model as compartments. For each state, what enters less what leaves is exactly its right-hand side. */
public record Flows(List<String> states, List<Transfer> transfers, List<Exchange> inflows, List<Exchange> outflows) {

    /** What leaves one state and enters another. */
    public record Transfer(String from, String to, Expr rate) {}

    /**
     * What enters a state from outside the model, or leaves it for outside.
     *
     * @param driver the one other state that produces an inflow without being used up, as the sick shed a virus
     */
    public record Exchange(String state, Expr rate, Optional<String> driver) {}

    /** The states that transfers join, lone states included, in the model's order. */
    public List<List<String>> groups() {
        return groups(transfers);
    }

    /** The states that these links join. */
    public List<List<String>> groups(List<Transfer> links) {
        boolean[][] joined = new boolean[states.size()][states.size()];
        links.forEach(link -> joined[states.indexOf(link.from())][states.indexOf(link.to())] = true);
        return Components.of(states.size(), (i, j) -> joined[i][j] || joined[j][i]).stream()
                .map(group -> Arrays.stream(group).mapToObj(states::get).toList())
                .toList();
    }
}
