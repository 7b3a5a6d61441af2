/** Hands the blocks of a page to the templates. Start at {@link StudyHtml}. */
package org.termwise.site.html;
