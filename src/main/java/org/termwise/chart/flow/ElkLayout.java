package org.termwise.chart.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.termwise.chart.flow.Network.Link;
import org.termwise.chart.flow.Network.Node;
import org.termwise.chart.flow.Sketch.Area;
import org.termwise.chart.flow.Sketch.Arrow;
import org.termwise.chart.flow.Sketch.Box;
import org.termwise.chart.flow.Sketch.Point;
import org.termwise.chart.flow.Stub.Side;

/**
 * Lays a network out with ELK's layered algorithm. Inflows and outflows are labels outside their box, as far as ELK
 * knows: it keeps their room free, and they need no layer of their own. This is the only class that loads ELK.
 */
final class ElkLayout {
    private static final double BOX_WIDTH = 46;
    private static final double BOX_HEIGHT = 34;
    /** The room along a box for each arrow that meets it. */
    private static final double PORT = 11;

    private static final double SLIDE = 7;
    private static final double JOG = 3;

    private final Network network;
    private final boolean across;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> boxes = new HashMap<>();

    private ElkLayout(Network network, boolean across) {
        this.network = network;
        this.across = across;
    }

    /** From left to right, or from the top down. One at a time, since ELK and EMF fill shared tables as they go. */
    static synchronized Sketch of(Network network, boolean across) {
        // Registers the copying of ELK's default option values.
        LayoutMetaDataService.initElkReflect();
        return new ElkLayout(network, across).run();
    }

    private Sketch run() {
        configure();
        network.nodes().forEach(this::addBox);
        List<ElkEdge> edges = network.links().stream().map(this::addEdge).toList();
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        List<Box> placed = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        alignBoxes();
        for (Node node : network.nodes()) {
            Area area = area(box(node));
            placed.add(new Box(node.state(), node.label(), area));
            stubs(node).forEach(stub -> arrows.add(stub.beside(area)));
        }
        for (int i = 0; i < edges.size(); i++) {
            Link link = network.links().get(i);
            ElkEdge edge = edges.get(i);
            arrows.add(new Arrow(
                    link.kind(),
                    route(edge),
                    link.label(),
                    area(edge.getLabels().get(0))));
        }
        return new Sketch(graph.getWidth(), graph.getHeight(), placed, arrows);
    }

    private ElkNode box(Node node) {
        return Objects.requireNonNull(boxes.get(node.state()));
    }

    /**
     * ELK straightens arrows, which leaves boxes a few pixels out of line. Those slide onto one line, under arrows that
     * stay where they are: an arrow meets a box at least {@link #PORT} from its corners.
     */
    private void alignBoxes() {
        ToDoubleFunction<ElkNode> centre =
                box -> across ? box.getY() + box.getHeight() / 2 : box.getX() + box.getWidth() / 2;
        List<ElkNode> sorted = network.nodes().stream()
                .map(this::box)
                .sorted(Comparator.comparingDouble(centre))
                .toList();
        int first = 0;
        while (first < sorted.size()) {
            double low = centre.applyAsDouble(sorted.get(first));
            List<ElkNode> line = sorted.stream()
                    .skip(first)
                    .filter(box -> centre.applyAsDouble(box) <= low + 2 * SLIDE)
                    .toList();
            double middle = (low + centre.applyAsDouble(line.get(line.size() - 1))) / 2;
            for (ElkNode box : line) {
                double shift = middle - centre.applyAsDouble(box);
                box.setLocation(box.getX() + (across ? 0 : shift), box.getY() + (across ? shift : 0));
            }
            first += line.size();
        }
    }

    private void configure() {
        graph.setProperty(LayeredOptions.DIRECTION, across ? Direction.RIGHT : Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_SIDE_SELECTION,
                across ? EdgeLabelSideSelection.SMART_UP : EdgeLabelSideSelection.SMART_DOWN);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(SLIDE + 2));
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 13.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 9.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, across ? 2.0 : 4.0);
        graph.setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
    }

    private void addBox(Node node) {
        ElkNode box = ElkGraphUtil.createNode(graph);
        double ports = PORT + PORT * Math.max(network.linksOutOf(node), network.linksInto(node));
        box.setDimensions(
                Math.max(Math.max(BOX_WIDTH, 1.2 * node.label().width() + 16), across ? 0 : ports),
                Math.max(BOX_HEIGHT, across ? ports : 0));
        for (Stub stub : stubs(node)) {
            ElkLabel room = ElkGraphUtil.createLabel("stub", box);
            room.setDimensions(stub.width(), stub.height());
            room.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, placement(stub.side()));
        }
        boxes.put(node.state(), box);
    }

    private static EnumSet<NodeLabelPlacement> placement(Side side) {
        return EnumSet.of(
                NodeLabelPlacement.OUTSIDE,
                side.dx == 0
                        ? NodeLabelPlacement.H_CENTER
                        : side.dx < 0 ? NodeLabelPlacement.H_LEFT : NodeLabelPlacement.H_RIGHT,
                side.dy == 0
                        ? NodeLabelPlacement.V_CENTER
                        : side.dy < 0 ? NodeLabelPlacement.V_TOP : NodeLabelPlacement.V_BOTTOM);
    }

    /** Stubs take the sides of a box that no link uses, and rather add height than width. */
    private List<Stub> stubs(Node node) {
        Side in = across || network.linksInto(node) == 0 ? Side.ABOVE : Side.LEFT;
        Side out = across || network.linksOutOf(node) == 0 ? Side.BELOW : Side.RIGHT;
        List<Stub> stubs = new ArrayList<>();
        node.inflow().ifPresent(rate -> stubs.add(new Stub(in, rate)));
        node.outflow().ifPresent(rate -> stubs.add(new Stub(out, rate)));
        return stubs;
    }

    private ElkEdge addEdge(Link link) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(boxes.get(link.from()), boxes.get(link.to()));
        ElkGraphUtil.createLabel("rate", edge).setDimensions(link.label().width() + (across ? 8 : 2), Stub.LINE);
        return edge;
    }

    private static Area area(ElkShape shape) {
        return new Area(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }

    private static List<Point> route(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> route = new ArrayList<>();
        route.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> route.add(new Point(bend.getX(), bend.getY())));
        route.add(new Point(section.getEndX(), section.getEndY()));
        return withoutJogs(route);
    }

    /** ELK rounds positions, which leaves steps of a pixel or two in lines that should be straight. */
    private static List<Point> withoutJogs(List<Point> route) {
        for (int i = route.size() - 3; i >= 1; i--) {
            if (i + 2 < route.size() && route.get(i).distance(route.get(i + 1)) < JOG) {
                Point before = route.remove(i);
                Point after = route.remove(i);
                int moved = i == 1 ? 0 : i;
                int sign = i == 1 ? 1 : -1;
                route.set(
                        moved, route.get(moved).plus(sign * (after.x() - before.x()), sign * (after.y() - before.y())));
            }
        }
        return route;
    }
}
