package org.termwise.solver.numeric;

/** Takes explicit steps until stability holds them back, and implicit ones from there on. */
final class Handover implements March {
    private static final int INTERVAL = 128;

    /** With fewer steps to go, an explicit method is still the quicker. */
    private static final int AFFORDABLE_STEPS = 3000;

    private final March explicit;
    private final March implicit;
    private final Rates rates;
    private final double end;
    private final double stiffStep;
    private Node lastTest;
    private double stiffFrom = Double.POSITIVE_INFINITY;

    Handover(Scheme scheme, March explicit, March implicit, Rates rates, Node first, double end) {
        this.explicit = explicit;
        this.implicit = implicit;
        this.rates = rates;
        this.end = end;
        // In the fastest time constants, accurate steps span 1 (Taylor) or 0.2 (DOP853), and stable ones up to 9 or 6.
        stiffStep = scheme == Scheme.TAYLOR ? 5 : 2;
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
            if (end - from.t() > AFFORDABLE_STEPS * h && h * rates.fastest(from) > stiffStep) {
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
