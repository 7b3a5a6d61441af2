/** Decides what each page says of a report. Start at {@link StudyPages}. */
package org.termwise.site.pages;
