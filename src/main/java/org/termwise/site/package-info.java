/** Turns reports into the files of a site. Start at {@link Site}. */
package org.termwise.site;
