/** The linear algebra and root finding of the analysis, on a counted {@link Budget}. Start at {@link Newton}. */
package org.termwise.analysis.numeric;
