package org.termwise.study.read;

import java.nio.file.Path;
import org.termwise.study.Study;

/** Reads a study file. Every mistake in it is reported in one {@link StudyException}. */
public final class StudyReader {
    private StudyReader() {}

    public static Study read(Path file) {
        throw new UnsupportedOperationException(file.toString());
    }

    /** Reads a study that is not on disk, and so can name no table file. */
    public static Study read(String name, String text) {
        throw new UnsupportedOperationException(name + text);
    }
}
