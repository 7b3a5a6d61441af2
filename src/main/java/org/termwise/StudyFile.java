package org.termwise;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.termwise.study.Diagnostic;
import org.termwise.study.Study;

/** A study, and the path that it was read from. */
record StudyFile(Path path, Study study) {

    /** The study file and its table files. */
    List<Path> inputs() {
        return study.files().stream()
                .map(file -> path.resolveSibling(file.path()))
                .toList();
    }

    /** The reader's warnings, then those that came up in solving. */
    List<String> warnings(List<String> fromSolving) {
        return Stream.concat(
                        study.warnings().stream().map(StudyFile::asWarning),
                        fromSolving.stream().map(sentence -> path + ": warning: " + sentence))
                .toList();
    }

    private static String asWarning(Diagnostic found) {
        String problem = "warning: " + found.problem();
        return new Diagnostic(found.file(), found.line(), found.column(), found.sourceLine(), problem, found.advice())
                .render();
    }
}
