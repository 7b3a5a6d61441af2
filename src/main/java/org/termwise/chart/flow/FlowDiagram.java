package org.termwise.chart.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.termwise.analysis.Flows;
import org.termwise.chart.Drawing;
import org.termwise.chart.Label;
import org.termwise.chart.flow.Network.Link;
import org.termwise.chart.flow.Network.Node;
import org.termwise.expr.Expr;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;

/** Boxes for the compartments and arrows for the flows, no wider than a phone can show where that is possible. */
public final class FlowDiagram {
    /** Beyond these a diagram is a tangle, and slow to lay out. */
    private static final int MOST_STATES = 30;

    private static final int MOST_LINKS = 60;
    /** At this width a phone of 390 px still shows the labels at over 10 px. */
    private static final double WIDTH = 480;

    private static final double LONGEST_LABEL = 150;
    private static final double GUTTER = 14;

    private final Map<Expr, Formula> abbreviations = new LinkedHashMap<>();
    private final String letter;
    private final Sketch sketch;

    private FlowDiagram(Flows flows, List<Flows.Transfer> links, Collection<String> names) {
        letter = Stream.of("f", "g", "h", "w", "Phi")
                .filter(free -> names.stream().noneMatch(name -> name.matches(free + "_?\\d+")))
                .findFirst()
                .orElse("flow");
        sketch = arranged(flows.groups(links).stream()
                .map(group -> network(flows, links, group))
                .toList());
    }

    /** Empty if the model is too large to draw. An abbreviation is none of the given names. */
    public static Optional<FlowDiagram> of(Flows flows, Collection<String> names) {
        List<Flows.Transfer> links = new ArrayList<>(flows.transfers());
        for (Flows.Exchange inflow : flows.inflows()) {
            inflow.driver().ifPresent(driver -> links.add(new Flows.Transfer(driver, inflow.state(), inflow.rate())));
        }
        return flows.states().size() > MOST_STATES || links.size() > MOST_LINKS
                ? Optional.empty()
                : Optional.of(new FlowDiagram(flows, links, names));
    }

    /** The infected states are shaded. */
    public Drawing draw(List<String> infected) {
        return Painter.paint(sketch, infected);
    }

    /** The rates too long to stand on an arrow, each with the symbol that stands there for it. */
    public Map<Expr, Formula> abbreviations() {
        return Collections.unmodifiableMap(abbreviations);
    }

    Sketch sketch() {
        return sketch;
    }

    private Network network(Flows flows, List<Flows.Transfer> all, List<String> group) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Flows.Transfer link = all.get(i);
            if (group.contains(link.from())) {
                Sketch.Kind kind = i < flows.transfers().size() ? Sketch.Kind.TRANSFER : Sketch.Kind.PRODUCTION;
                links.add(new Link(link.from(), link.to(), label(link.rate()), kind));
            }
        }
        List<Node> nodes = group.stream()
                .map(state -> new Node(
                        state,
                        Label.of(Formulas.name(state)),
                        exchange(flows.inflows(), state),
                        exchange(flows.outflows(), state)))
                .toList();
        return new Network(nodes, links);
    }

    private Optional<Label> exchange(List<Flows.Exchange> exchanges, String state) {
        return exchanges.stream()
                .filter(exchange ->
                        exchange.state().equals(state) && exchange.driver().isEmpty())
                .findFirst()
                .map(exchange -> label(exchange.rate()));
    }

    private Label label(Expr rate) {
        Label label = Label.of(Formulas.of(rate));
        return label.width() <= LONGEST_LABEL
                ? label
                : Label.of(abbreviations.computeIfAbsent(
                        rate, unused -> Formulas.name(letter + (abbreviations.size() + 1))));
    }

    /** From left to right, as papers draw it, if that fits; else from the top down. */
    private static Sketch arranged(List<Network> parts) {
        if (parts.stream().allMatch(part -> part.nodes().size() <= 5)) {
            List<Sketch> across =
                    parts.stream().map(part -> ElkLayout.of(part, true)).toList();
            if (across.stream().allMatch(part -> part.width() <= WIDTH)) {
                return shelved(across);
            }
        }
        return shelved(parts.stream().map(part -> ElkLayout.of(part, false)).toList());
    }

    /** Side by side while they fit, in centred rows. */
    private static Sketch shelved(List<Sketch> parts) {
        List<Sketch> rows = new ArrayList<>();
        for (Sketch part : parts) {
            Sketch row = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (row != null && row.width() + GUTTER + part.width() <= WIDTH) {
                rows.set(rows.size() - 1, row.with(part, row.width() + GUTTER, 0));
            } else {
                rows.add(part);
            }
        }
        double width = rows.stream().mapToDouble(Sketch::width).max().orElse(0);
        Sketch whole = new Sketch(width, -GUTTER, List.of(), List.of());
        for (Sketch row : rows) {
            whole = whole.with(row, (width - row.width()) / 2, whole.height() + GUTTER);
        }
        return whole;
    }
}
