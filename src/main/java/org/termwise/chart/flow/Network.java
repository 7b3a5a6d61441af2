package org.termwise.chart.flow;

import java.util.List;
import java.util.Optional;
import org.termwise.chart.Label;

/** One connected part of a flow diagram, before it is laid out. */
record Network(List<Node> nodes, List<Link> links) {

    record Node(String state, Label label, Optional<Label> inflow, Optional<Label> outflow) {}

    record Link(String from, String to, Label label, Sketch.Kind kind) {}

    long linksInto(Node node) {
        return links.stream().filter(link -> link.to().equals(node.state())).count();
    }

    long linksOutOf(Node node) {
        return links.stream().filter(link -> link.from().equals(node.state())).count();
    }
}
