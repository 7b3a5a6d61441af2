/** Lays mathematics out once, and writes it as MathML, TeX or plain text. Start at {@link Formula}. */
package org.termwise.expr.typeset;
