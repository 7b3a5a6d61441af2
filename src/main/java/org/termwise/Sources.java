package org.termwise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.termwise.study.StudyException;
import org.termwise.study.text.Encodings;

/**
 * Everything that a site is made from, read once, so that a file saved during a build cannot end up half in it.
 *
 * @param introduction Markdown; empty if the collection has none
 * @param files where all of these came from
 */
record Sources(List<StudyFile> studies, String introduction, Templates templates, List<Path> files) {

    private record Reading(Optional<StudyFile> study, Optional<StudyException> failure) {
        static Reading of(Path path, KnownStudies known) {
            try {
                return new Reading(Optional.of(known.read(path)), Optional.empty());
            } catch (StudyException e) {
                return new Reading(Optional.empty(), Optional.of(e));
            }
        }
    }

    static Sources read(List<Path> paths, Optional<Path> templateFolder, KnownStudies known) {
        Mistakes mistakes = new Mistakes();
        List<StudyFile> studies = new ArrayList<>();
        List<Path> found = StudyFinder.find(paths, mistakes);
        known.keepOnly(found);
        for (Reading reading :
                found.parallelStream().map(path -> Reading.of(path, known)).toList()) {
            reading.study().ifPresent(studies::add);
            reading.failure().ifPresent(mistakes::add);
        }
        Optional<Path> introduction = paths.stream()
                .map(path -> path.resolve("index.md"))
                .filter(Files::isRegularFile)
                .findFirst();
        String markdown = introduction.map(file -> text(file, mistakes)).orElse("");
        Templates templates =
                templateFolder.map(folder -> Templates.read(folder, mistakes)).orElseGet(Templates::none);
        mistakes.throwIfAny();

        List<Path> files = new ArrayList<>();
        studies.forEach(study -> files.addAll(study.inputs()));
        introduction.ifPresent(files::add);
        templates.texts().keySet().forEach(name -> files.add(templates.folder().resolve(name)));
        return new Sources(studies, markdown, templates, List.copyOf(files));
    }

    static String text(Path file, Mistakes mistakes) {
        try {
            return Encodings.text(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            mistakes.unreadable(file, e);
        } catch (StudyException e) {
            mistakes.add(e);
        }
        return "";
    }
}
