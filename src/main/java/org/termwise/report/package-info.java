/** Runs a study, and holds the result that the pages and results.json both show. Start at {@link StudyReport}. */
package org.termwise.report;
