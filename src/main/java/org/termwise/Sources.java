package org.termwise;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.termwise.site.Theme;
import org.termwise.study.StudyException;
import org.termwise.study.read.StudyReader;

/**
 * Everything that a site is made from, read once, so that a file saved during a build cannot end up half in it.
 *
 * @param introduction Markdown; empty if the collection has none
 * @param templates the text of each file that overrides the theme, by its name
 * @param files where all of these came from
 */
record Sources(List<StudyFile> studies, String introduction, SortedMap<String, String> templates, List<Path> files) {

    static Sources read(List<Path> paths, Optional<Path> templateFolder) {
        Mistakes mistakes = new Mistakes();
        List<StudyFile> studies = new ArrayList<>();
        for (Path path : StudyFinder.find(paths, mistakes)) {
            try {
                studies.add(new StudyFile(path, StudyReader.read(path)));
            } catch (StudyException e) {
                mistakes.add(e);
            }
        }
        List<Path> files = new ArrayList<>();
        studies.forEach(study -> files.addAll(study.inputs()));
        Optional<Path> introduction = paths.stream()
                .map(path -> path.resolve("index.md"))
                .filter(Files::isRegularFile)
                .findFirst();
        introduction.ifPresent(files::add);
        String markdown = introduction.map(file -> text(file, mistakes)).orElse("");
        SortedMap<String, String> templates = new TreeMap<>();
        templateFolder.ifPresent(folder -> overrides(folder, mistakes).forEach(name -> {
            files.add(folder.resolve(name));
            templates.put(name, text(folder.resolve(name), mistakes));
        }));
        mistakes.throwIfAny();
        return new Sources(studies, markdown, templates, List.copyOf(files));
    }

    private static List<String> overrides(Path folder, Mistakes mistakes) {
        List<String> names = Theme.names().stream()
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .toList();
        if (!Files.isDirectory(folder)) {
            mistakes.add(folder, "there is no such folder of templates", "Check the name given to --templates.");
        }
        return names;
    }

    private static String text(Path file, Mistakes mistakes) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            mistakes.unreadable(file, e);
            return "";
        }
    }
}
