/** The methods that a study can name, with their options. Start at {@link Method}. */
package org.termwise.solver.registry;
