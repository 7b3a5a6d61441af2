/** The formulas of the analysis: rational functions, linear systems and bounds. Start at {@link Factored}. */
package org.termwise.analysis.symbolic;
