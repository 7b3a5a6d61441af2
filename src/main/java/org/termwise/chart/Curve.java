package org.termwise.chart;

import org.termwise.expr.typeset.Formula;

/**
 * One line of a chart.
 *
 * @param xs ascending
 * @param guest whether it may leave the frame
 */
record Curve(Formula label, Pen pen, double[] xs, double[] ys, boolean guest) {}
