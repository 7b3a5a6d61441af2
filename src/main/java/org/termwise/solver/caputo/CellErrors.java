package org.termwise.solver.caputo;

/** Judges a cell by the last Legendre coefficients of its states and of their rates. */
final class CellErrors {
    /** Coefficients that fall by less than this over four degrees have stopped falling. */
    private static final double PLATEAU = 10;

    /** Full accuracy is wanted from this share of the span after the start, or after a switch, on. */
    static final double FIRST_WANTED = 0x1p-40;

    private static final double FIRST_WANTED_SLIDING = 0x1p-16;

    private final Tolerances tolerances;
    private final double[] orders;
    private final double span;

    CellErrors(Tolerances tolerances, double[] orders, double span) {
        this.tolerances = tolerances;
        this.orders = orders;
        this.span = span;
    }

    /** The estimated error over the allowed one, for the worst state. */
    double of(Branch branch, Cell cell) {
        double worst = 0;
        double[] noise = null;
        for (int i = 0; i < orders.length; i++) {
            double[] values = cell.values()[i];
            double[] rates = cell.rates()[i];
            int size = values.length;
            double reach = StrictMath.pow(cell.width() / size, orders[i]);
            double tail = Math.max(GaussRule.tail(values), reach * GaussRule.tail(rates));
            double allowed = tolerances.allowed(i, Math.abs(values[0]) + Math.abs(values[1])) * leniency(cell, i);
            double earlier = Math.max(GaussRule.tail(values, size - 4), reach * GaussRule.tail(rates, size - 4));
            if (tail > 0.01 * allowed && earlier < PLATEAU * tail) {
                // No shorter cell would be smoother than the rounding errors of its right-hand side and memory.
                noise = noise == null ? branch.roundingErrors(cell.end(), cell.atEnd()) : noise;
                tail = tail <= size * (reach * noise[i] + tolerances.rounding(i)) ? 0.01 * allowed : tail;
            }
            worst = Math.max(worst, tail / allowed);
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    /** The memory of an error made very early fades like time^(α − 1). */
    private double leniency(Cell cell, int state) {
        if (cell.values().length > orders.length) {
            // The share of a sliding switch is a derivative of rounded values, so short cells only add noise.
            return Math.max(1, FIRST_WANTED_SLIDING * span / cell.end());
        }
        double early = FIRST_WANTED * span / cell.end();
        return early <= 1 ? 1 : StrictMath.pow(early, 1 - orders[state]);
    }
}
