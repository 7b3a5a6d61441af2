/** Flattens trees to the straight-line code that every solver runs. Start at {@link Tape}. */
package org.termwise.expr.tape;
