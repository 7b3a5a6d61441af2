/** Measures how a series solver converges, and how far it can be trusted. Start at {@link Convergence}. */
package org.termwise.report.convergence;
