/** Works each series method out in symbols, as a paper would. Start at {@link Derivations}. */
package org.termwise.report.derivation;
