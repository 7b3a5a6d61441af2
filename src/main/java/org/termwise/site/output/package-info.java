/** Writes a site into its folder without harming what else is there. Start at {@link SiteFolder}. */
package org.termwise.site.output;
