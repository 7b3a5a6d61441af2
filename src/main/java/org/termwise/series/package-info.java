/** Arithmetic on power series, and Padé approximants. Start at {@link PowerSeries}, then {@link SeriesTape}. */
package org.termwise.series;
