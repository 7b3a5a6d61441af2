/** The pipeline from study files to a site, and the only Java API. Start at {@link Termwise}. */
package org.termwise;
