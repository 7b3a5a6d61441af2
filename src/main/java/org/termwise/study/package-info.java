/** A study as validated records, and the solutions that it asks for. Start at {@link Study}, then {@link Runs}. */
package org.termwise.study;
