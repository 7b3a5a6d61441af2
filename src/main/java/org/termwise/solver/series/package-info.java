/** The series methods. Start at {@link SeriesSolver}. */
package org.termwise.solver.series;
