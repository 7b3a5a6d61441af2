/** The files that a reader can take away: CSV, LaTeX, SVG, BibTeX and the sources. Start at {@link Downloads}. */
package org.termwise.site.export;
