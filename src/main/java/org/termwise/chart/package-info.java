/** Draws charts as SVG, without fonts. Start at {@link LineChart}. */
package org.termwise.chart;
