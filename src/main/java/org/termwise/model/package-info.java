/** The equations in symbols, and with values. Start at {@link Problem}, which is what a solver is given. */
package org.termwise.model;
