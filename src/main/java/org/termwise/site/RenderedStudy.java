package org.termwise.site;

import java.util.Map;
import org.termwise.site.document.StudyCard;

/**
 * A study's part of the site.
 *
 * @param files by their paths within the study's folder
 */
public record RenderedStudy(Map<String, byte[]> files, StudyCard card) {}
