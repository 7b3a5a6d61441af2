/** What all methods have in common. Start at {@link Solver} and {@link Solution}. */
package org.termwise.solver;
