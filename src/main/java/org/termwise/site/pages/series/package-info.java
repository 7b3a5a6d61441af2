/** The Series pages: each method's result, derivation and convergence. Start at {@link SeriesPage}. */
package org.termwise.site.pages.series;
