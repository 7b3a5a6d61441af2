package org.termwise.study;

/**
 * A file that a study was read from, byte for byte.
 *
 * @param path relative to the study's folder, with {@code /} between its parts and no {@code ..}
 */
public record InputFile(String path, byte[] bytes) {}
