package org.termwise.solver.caputo;

/**
 * The solution on one cell of the mesh, as Legendre coefficients for each unknown.
 *
 * @param offset the start of the cell, from the origin of its {@link Branch}
 */
record Cell(double offset, double width, double[][] values, double[][] rates) {

    double end() {
        return offset + width;
    }

    /** The unknowns at a time after the origin. */
    double[] at(double time) {
        return GaussRule.evaluate(values, (time - offset) / width);
    }

    double[] atEnd() {
        return GaussRule.evaluate(values, 1);
    }
}
