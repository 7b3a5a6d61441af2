/**
 * Draws the compartments of a model and the flows between them. Start at {@link FlowDiagram}: {@link ElkLayout} turns a
 * {@link Network} into a {@link Sketch}, which {@link Painter} writes.
 */
package org.termwise.chart.flow;
