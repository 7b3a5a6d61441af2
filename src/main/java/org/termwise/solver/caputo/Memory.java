package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.termwise.solver.caputo.Decays.Decay;

/**
 * The past of y = y(start) + J f, for an f that is a polynomial on each cell. Every exponential of the {@link Kernel}
 * keeps one running integral for each state, so a cell costs the same however many came before it.
 */
final class Memory {
    /** Below this product of rate and width, a cubic is the exponential to rounding error. */
    private static final double NEARLY_CONSTANT = 0x1p-13;

    private final Decays decays;
    private final int lowestRung;
    private final Kernel[] kernels;
    private final double[] lasting;
    private final double[][] fading;

    /** The modes that are up to date. Faster ones remember only the last cell, and are worked out when needed. */
    private int current;

    private double lastWidth;
    private double[][] lastRates = {};

    Memory(Decays decays, double[] orders, double[] initial, double span) {
        this.decays = decays;
        lowestRung = Kernel.lowestRung(span);
        Map<Double, Kernel> byOrder = new HashMap<>();
        kernels = new Kernel[orders.length];
        for (int i = 0; i < orders.length; i++) {
            kernels[i] = byOrder.computeIfAbsent(orders[i], order -> new Kernel(order, span));
        }
        lasting = initial.clone();
        fading = new double[orders.length][0];
    }

    /** Writes what the past alone makes of each state, at the nodes of a next cell of this width. */
    void recall(double width, double[][] values) {
        double[] nodes = decays.nodes();
        int modes = lastWidth == 0 ? 0 : modesLasting(width * nodes[0]);
        extend(modes);
        int slow = Math.min(modes, modesUpTo(NEARLY_CONSTANT / width));
        Decay[] over = decays(slow, modes, width);
        for (int i = 0; i < kernels.length; i++) {
            double[] value = values[i];
            Arrays.fill(value, 0);
            if (kernels[i].fades()) {
                recallSlow(fading[i], slow, width, value);
                for (int mode = slow; mode < modes; mode++) {
                    double amount = fading[i][mode];
                    double[] atNodes = over[mode - slow].atNodes();
                    for (int node = 0; node < value.length; node++) {
                        value[node] += amount * atNodes[node];
                    }
                }
            }
            for (int node = 0; node < value.length; node++) {
                value[node] += lasting[i];
            }
        }
    }

    private void recallSlow(double[] amounts, int modes, double width, double[] values) {
        double constant = 0;
        double linear = 0;
        double quadratic = 0;
        double cubic = 0;
        double x = width * Ladder.at(lowestRung);
        double ratio = Ladder.at(1);
        for (int mode = 0; mode < modes; mode++) {
            double term = amounts[mode] * x;
            constant += amounts[mode];
            linear += term;
            quadratic += term * x;
            cubic += term * x * x;
            x *= ratio;
        }
        for (int node = 0; node < values.length; node++) {
            double u = decays.nodes()[node];
            values[node] = constant - u * (linear - u / 2 * (quadratic - u / 3 * cubic));
        }
    }

    /** Adds a cell, given the Legendre coefficients of each state's rate on it. The arrays are kept. */
    void append(double width, double[][] rates) {
        int modes = modesLasting(width);
        extend(modes);
        lastWidth = width;
        lastRates = rates;
        for (int i = 0; i < kernels.length; i++) {
            lasting[i] += kernels[i].constant() * width * rates[i][0];
        }
        absorbLastCell(0, modes);
        current = modes;
    }

    private void extend(int modes) {
        if (modes <= current) {
            return;
        }
        for (int i = 0; i < fading.length; i++) {
            if (fading[i].length < modes) {
                fading[i] = Arrays.copyOf(fading[i], modes);
            }
            Arrays.fill(fading[i], current, modes, 0);
        }
        if (lastWidth > 0) {
            absorbLastCell(current, modes);
        }
        current = modes;
    }

    private void absorbLastCell(int from, int to) {
        Decay[] over = decays(from, to, lastWidth);
        for (int i = 0; i < kernels.length; i++) {
            if (kernels[i].fades()) {
                double[] weights = kernels[i].weights(to);
                double[] amounts = fading[i];
                double[] rate = lastRates[i];
                for (int mode = from; mode < to; mode++) {
                    Decay decay = over[mode - from];
                    double[] moments = decay.moments();
                    double gain = 0;
                    for (int k = 0; k < moments.length; k++) {
                        gain += moments[k] * rate[k];
                    }
                    amounts[mode] += decay.change() * amounts[mode] + weights[mode] * lastWidth * gain;
                }
            }
        }
    }

    private Decay[] decays(int from, int to, double width) {
        int rung = Ladder.below(width);
        double multiple = width / Ladder.at(rung);
        Decay[] over = new Decay[to - from];
        for (int mode = from; mode < to; mode++) {
            over[mode - from] = decays.of(lowestRung + mode, rung, multiple);
        }
        return over;
    }

    private int modesLasting(double time) {
        return modesUpTo(Decays.VANISHING / time);
    }

    private int modesUpTo(double rate) {
        return Math.max(0, Ladder.below(rate) + 1 - lowestRung);
    }
}
