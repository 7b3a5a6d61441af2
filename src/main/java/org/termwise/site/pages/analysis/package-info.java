/** The analysis on the Model page. Start at {@link AnalysisSections}. */
package org.termwise.site.pages.analysis;
