/** Least squares on printed numbers, with standard errors. It knows no model: start at {@link Fit}. */
package org.termwise.audit.fit;
