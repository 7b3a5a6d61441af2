/**
 * The text of a file, the mistakes found at places in it, and the limits on its size. Start at {@link Located} and
 * {@link Mistakes}.
 */
package org.termwise.study.text;
