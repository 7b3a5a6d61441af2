/** What the equations say without being solved: flows, positivity, equilibria and R0. Start at {@link Analysis}. */
package org.termwise.analysis;
