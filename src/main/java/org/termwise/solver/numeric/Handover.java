package org.termwise.solver.numeric;

/** Takes explicit steps until stability holds them back, and implicit ones from there on. */
final class Handover implements March {
    private static final int INTERVAL = 128;

    private final March explicit;
    private final March implicit;
    private final Rates rates;
    private final double end;
    private final Threshold threshold;
    private Node lastTest;
    private double stiffFrom = Double.POSITIVE_INFINITY;

    /**
     * @param stiffStep a step of so many of the fastest time constants is near the edge of stability, whereas one that
     *     follows them accurately spans about one
     * @param affordableSteps with fewer to go, the explicit method is still the quicker and the more accurate
     */
    private record Threshold(double stiffStep, int affordableSteps) {
        static Threshold of(Scheme scheme) {
            return scheme == Scheme.TAYLOR ? new Threshold(5, 5000) : new Threshold(2, 50_000);
        }
    }

    Handover(Scheme scheme, March explicit, March implicit, Rates rates, Node first, double end) {
        this.explicit = explicit;
        this.implicit = implicit;
        this.rates = rates;
        this.end = end;
        threshold = Threshold.of(scheme);
        lastTest = first;
    }

    boolean hasHappened() {
        return stiffFrom < end;
    }

    @Override
    public Node next(Node from) {
        if (!hasHappened() && from.index() == lastTest.index() + INTERVAL) {
            // The mean step alone would mistake the approach to a blow-up for stiffness.
            double h = Math.min((from.t() - lastTest.t()) / INTERVAL, from.size());
            lastTest = from;
            if (end - from.t() > threshold.affordableSteps * h && h * rates.fastest(from) > threshold.stiffStep) {
                stiffFrom = from.t();
            }
        }
        return inCharge(from).next(from);
    }

    @Override
    public double[] between(Node from, Node to, double t) {
        return inCharge(from).between(from, to, t);
    }

    private March inCharge(Node from) {
        return from.t() < stiffFrom ? explicit : implicit;
    }
}
