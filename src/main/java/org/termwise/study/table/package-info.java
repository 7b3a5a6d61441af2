/** Reads a table as it was pasted from a paper, with every printed digit. Start at {@link PrintedTable}. */
package org.termwise.study.table;
