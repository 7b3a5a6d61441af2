/**
 * Turns typed or pasted mathematics into a tree, and refuses what could be read in two ways. Start at
 * {@link ExprParser}.
 */
package org.termwise.expr.parse;
