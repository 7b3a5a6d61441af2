/**
 * The numerical methods for Caputo derivatives. Start at {@link AdamsBashforthMoulton}, the simpler one, then
 * {@link Collocation}.
 */
package org.termwise.solver.caputo;
