package org.termwise;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.termwise.site.Theme;
import org.termwise.site.output.OutputException;
import org.termwise.study.Diagnostic;
import org.termwise.study.StudyException;

/**
 * A collection's own templates, style sheets and script.
 *
 * @param texts by file name
 * @param warnings on files that look as if they were meant to be among them
 */
record Templates(Path folder, SortedMap<String, String> texts, List<String> warnings) {
    static Templates none() {
        return new Templates(Path.of(""), new TreeMap<>(), List.of());
    }

    static Templates read(Path folder, Mistakes mistakes) {
        Set<Path> files = new TreeSet<>();
        List<String> warnings = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*.{ftlh,ftl,css,js}")) {
            entries.forEach(files::add);
            if (files.isEmpty()) {
                warnings.add(folder + ": warning: this folder holds no template" + names());
            }
        } catch (IOException e) {
            mistakes.add(folder, "cannot be read: " + OutputException.reason(e), "Name a folder after --templates.");
        }
        SortedMap<String, String> texts = new TreeMap<>();

        for (Path file : files) {
            String name = file.getFileName().toString();
            // A template of any name can be imported by the others.
            if (name.contains(".ftl") || Theme.names().contains(name)) {
                texts.put(name, Sources.text(file, mistakes));
            } else {
                warnings.add(file + ": warning: this file replaces nothing" + names());
            }
        }
        return new Templates(folder, texts, warnings);
    }

    private static String names() {
        return "\n  The names are " + String.join(", ", Theme.names()) + ".";
    }

    /** The theme knows a template only by its name; the user needs its path. */
    StudyException locate(StudyException failure) {
        return new StudyException(
                failure.diagnostics().stream().map(this::locate).toList());
    }

    private Diagnostic locate(Diagnostic found) {
        String file =
                texts.containsKey(found.file()) ? folder.resolve(found.file()).toString() : found.file();
        return new Diagnostic(file, found.line(), found.column(), found.sourceLine(), found.problem(), found.advice());
    }
}
