/** What several pages share. Start at {@link Wording}. */
package org.termwise.site.pages.common;
