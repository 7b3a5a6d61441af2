package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.termwise.study.Diagnostic;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Study;
import org.termwise.study.StudyException;

/** A small sound study, and ways to change it. */
final class Studies {
    static final String SIR = """
        title: Épidémie
        model:
          equations:
            S: -beta*S*I/N
            I: beta*S*I/N - gamma*I
        parameters: {beta: 0.4, gamma: 0.1, N: 1000}
        initial: {S: 990, I: 10}
        time: {end: 1, step: 0.5}
        solvers:
          DTM: {method: dtm, order: 3}
        """;

    private Studies() {}

    /** {@link #SIR} with one piece replaced. In both, ⏎ stands for a line end. */
    static String changed(String piece, String replacement) {
        assertThat(SIR).contains(piece.replace('⏎', '\n'));
        return SIR.replaceFirst(
                Pattern.quote(piece.replace('⏎', '\n')), Matcher.quoteReplacement(replacement.replace('⏎', '\n')));
    }

    /** A study whose table starts on line 16, column 7. */
    static String withTable(String columns, String rows) {
        return SIR + "published:\n  Table:\n    of: S\n    columns: [" + columns + "]\n    rows: |\n      "
                + rows.replace('⏎', '\n').replace('⇥', '\t').replace("\n", "\n      ") + "\n";
    }

    static Study read(String text) {
        return StudyReader.read("study", text);
    }

    static List<Diagnostic> errors(String text) {
        return assertThrows(StudyException.class, () -> read(text)).diagnostics();
    }

    /** The one error of a study: any other would be a cascade. */
    static Diagnostic onlyError(String text) {
        List<Diagnostic> errors = errors(text);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    /** The line from the caret on. */
    static String atCaret(Diagnostic diagnostic) {
        String line = diagnostic.sourceLine();
        return line.substring(line.offsetByCodePoints(0, diagnostic.column() - 1));
    }

    /** Everything in a study that decides its results. */
    static String meaning(Study study) {
        return List.of(
                        study.title(),
                        study.model(),
                        study.base().parameters(),
                        Arrays.toString(study.base().initial()),
                        Arrays.toString(study.rows()),
                        study.solvers(),
                        study.published())
                .toString();
    }

    /** The first published table, as {@code 0 1.5 _; 1 2.5 3}. */
    static String rows(Study study) {
        return ((Published.Table) study.published().get(0))
                .rows().stream()
                        .map(row -> row.key().text() + " "
                                + row.cells().stream()
                                        .map(cell ->
                                                cell.map(PrintedNumber::text).orElse("_"))
                                        .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; "));
    }
}
