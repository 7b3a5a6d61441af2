/** Gives the keys of a study file their meaning, with one reader for each section. Start at {@link StudyReader}. */
package org.termwise.study.read;
