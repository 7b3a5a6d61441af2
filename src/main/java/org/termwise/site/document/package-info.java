/** What a page holds, in no output language. Start at {@link Block} and {@link Prose}. */
package org.termwise.site.document;
