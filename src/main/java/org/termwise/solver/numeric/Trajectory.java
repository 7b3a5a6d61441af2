package org.termwise.solver.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.termwise.expr.Decimals;
import org.termwise.solver.Solution;

/**
 * A solution made of steps. A value between two nodes comes from a shorter step aside, so it is as accurate as they are
 * and changes nothing. A long run keeps only every 2ᵏ-th node and repeats the steps between them on demand.
 */
public final class Trajectory implements Solution {
    /** The nodes kept take about so many doubles of memory at most. */
    private static final int MEMORY = 100_000;

    private static final int NODE_OVERHEAD = 12;
    private static final int FEWEST_NODES = 512;

    /** No tolerance controls a smaller value, so not even its sign is known. */
    private static final double NOISE = 1e-285;

    private final March march;
    private final List<Node> kept;
    private final Optional<Stop> stop;
    private final OptionalDouble firstSlide;
    private final Node last;
    private Node left;
    private Node right;

    private Trajectory(March march, List<Node> kept, Optional<Stop> stop, OptionalDouble firstSlide) {
        this.firstSlide = firstSlide;
        this.march = march;
        this.kept = kept;
        this.stop = stop;
        last = kept.get(kept.size() - 1);
        left = last;
        right = last;
    }

    /** Marches from a node to the end, or until {@code inspection} objects to a step. */
    static Trajectory follow(March march, Node first, double end, BiFunction<Node, Node, Optional<Stop>> inspection) {
        int capacity = Math.max(FEWEST_NODES, MEMORY / (2 * first.y().length + NODE_OVERHEAD));
        List<Node> kept = new ArrayList<>();
        Optional<Stop> stop = Optional.empty();
        OptionalDouble firstSlide = OptionalDouble.empty();
        int stride = 1;
        Node node = first;
        while (node.t() < end) {
            Node next = march.next(node);
            stop = inspection.apply(node, next);
            if (stop.isPresent()) {
                break;
            }
            if (node.mode().slides() && firstSlide.isEmpty()) {
                firstSlide = OptionalDouble.of(node.t());
            }
            if (node.index() % stride == 0) {
                kept.add(node);
            }
            if (kept.size() > capacity) {
                int doubled = 2 * stride;
                kept.removeIf(old -> old.index() % doubled != 0);
                stride = doubled;
            }
            node = next;
        }
        kept.add(node);
        return new Trajectory(march, kept, stop, firstSlide);
    }

    public Optional<Stop> stop() {
        return stop;
    }

    public boolean stoppedBy(Stop.Cause cause) {
        return stop.isPresent() && stop.get().cause() == cause;
    }

    @Override
    public Optional<String> failure() {
        return stop.map(Stop::sentence);
    }

    @Override
    public List<String> remarks() {
        return firstSlide.stream()
                .mapToObj(t -> "At t = " + Decimals.text(t, 9) + " a step pushes the solution back from both sides. "
                        + "The solution slides along that threshold, with the step between 0 and 1.")
                .toList();
    }

    /** The last time with values. */
    public double reach() {
        return stop.isPresent() ? Math.min(stop.get().time(), last.t()) : last.t();
    }

    /** Whether the method gave way to an implicit one. */
    public boolean provedStiff() {
        return march instanceof Handover handover && handover.hasHappened();
    }

    public int steps() {
        return last.index();
    }

    @Override
    public synchronized double[] at(double t) {
        double[] y = find(t);
        for (int i = 0; i < y.length; i++) {
            y[i] = Math.abs(y[i]) < NOISE ? 0 : y[i];
        }
        return y;
    }

    private double[] find(double t) {
        // A time that is the start or the end but for rounding still has its value.
        double slack = 64 * Math.ulp(t);
        Node first = kept.get(0);
        if (!(Double.isFinite(t) && t >= first.t() - slack && t <= reach() + slack)) {
            return new Solution.Failed(last.y().length, "").at(t);
        } else if (t <= first.t() || t >= last.t()) {
            return (t <= first.t() ? first : last).y().clone();
        }
        findStep(t);
        return t == left.t() ? left.y().clone() : march.between(left, right, t);
    }

    /** Moves {@code left} and {@code right} to the successive nodes around a time. */
    private void findStep(double t) {
        int low = 0;
        int high = kept.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (kept.get(middle).t() <= t) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (left.t() > t || left.index() < kept.get(low).index()) {
            left = kept.get(low);
            right = left;
        }
        while (right.t() <= t) {
            left = right;
            right = kept.get(high).index() == left.index() + 1 ? kept.get(high) : march.next(left);
        }
    }
}
