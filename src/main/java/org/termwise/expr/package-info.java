/**
 * The syntax tree of the expression language, with the values of its functions and the digits of its numbers. Start at
 * {@link Expr}.
 */
package org.termwise.expr;
