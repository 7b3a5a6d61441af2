/** The command line, with one class for each verb. Start at {@link Main}. */
package org.termwise.cli;
