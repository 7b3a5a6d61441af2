/** The Paper check page. Start at {@link PaperCheckPage}. */
package org.termwise.site.pages.check;
