package org.termwise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.termwise.study.read.StudyReader;

/** The studies that earlier runs read. Comparing a file's bytes is much quicker than parsing and validating them. */
final class KnownStudies {
    /** @param places where its files really lie, since a link may be refused whatever it leads to */
    private record Known(StudyFile file, List<Path> places) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    StudyFile read(Path path) {
        Known last = known.get(path);
        if (last != null && isUnchanged(last)) {
            return last.file();
        }
        StudyFile file = new StudyFile(path, StudyReader.read(path));
        try {
            known.put(path, new Known(file, places(file)));
        } catch (IOException justDeleted) {
            known.remove(path);
        }
        return file;
    }

    void keepOnly(List<Path> paths) {
        known.keySet().retainAll(Set.copyOf(paths));
    }

    private static boolean isUnchanged(Known last) {
        try {
            for (int i = 0; i < last.places().size(); i++) {
                Path file = last.places().get(i);
                byte[] bytes = last.file().study().files().get(i).bytes();
                if (!Files.isRegularFile(file)
                        || Files.size(file) != bytes.length
                        || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                    return false;
                }
            }
            return places(last.file()).equals(last.places());
        } catch (IOException e) {
            return false;
        }
    }

    private static List<Path> places(StudyFile file) throws IOException {
        List<Path> places = new ArrayList<>();
        for (Path input : file.inputs()) {
            places.add(input.toRealPath());
        }
        return places;
    }
}
