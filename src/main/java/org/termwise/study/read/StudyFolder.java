package org.termwise.study.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.study.InputFile;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Encodings;
import org.termwise.study.text.Limits;
import org.termwise.study.text.SourceText;
import org.termwise.study.yaml.Node;

/** The files of one study. A study may come from a stranger, so it can name no file outside its own folder. */
final class StudyFolder {
    private static final String KEEP_INSIDE =
            "Put the table beside the study, or in a folder below it, and write a path such as tables/table3.csv.";

    private final Optional<Path> study;
    private final Map<String, InputFile> files = new LinkedHashMap<>();

    /** {@code study} is none for a study that is not on disk. */
    StudyFolder(Optional<Path> study, InputFile own) {
        this.study = study;
        files.put(own.path(), own);
    }

    List<InputFile> files() {
        return List.copyOf(files.values());
    }

    SourceText table(Node.Scalar name, Budget budget) {
        Path beside = study.orElseThrow(() ->
                name.mistake("this study is not in a folder, so it can name no file", "Give the table under rows."));
        String path = relative(name);
        try {
            Path shown = beside.resolveSibling(path);
            Path real = shown.toRealPath();
            Path folder = beside.toAbsolutePath().resolveSibling(".").toRealPath();
            if (!real.startsWith(folder)) {
                throw name.mistake(
                        "'" + name.text() + "' is a link that leads outside the study's folder", KEEP_INSIDE);
            }
            folder.relativize(real).forEach(part -> refuseHidden(part.toString(), name));
            byte[] bytes = bytes(real);
            Limits.FILE_BYTES.check(bytes.length, name, "Check a part of the table.");
            budget.spend(Limits.TABLE_FILE_BYTES, bytes.length, name);
            files.putIfAbsent(path, new InputFile(path, bytes));
            return Encodings.decode(shown.toString(), bytes);
        } catch (IOException | InvalidPathException failure) {
            throw name.mistake("cannot read '" + name.text() + "': " + reason(failure), KEEP_INSIDE);
        }
    }

    /** The path with {@code /} between its parts, judged alike on every system. */
    private static String relative(Node.Scalar name) {
        String path = name.text().replace('\\', '/');
        Deque<String> parts = new ArrayDeque<>();
        boolean outside = path.startsWith("/") || path.contains(":");
        for (String part : path.split("/", -1)) {
            if (part.equals("..")) {
                outside |= parts.pollLast() == null;
            } else if (!part.isEmpty() && !part.equals(".")) {
                refuseHidden(part, name);
                parts.add(part);
            }
        }
        if (outside || parts.isEmpty()) {
            throw name.mistake("'" + name.text() + "' is outside the study's folder", KEEP_INSIDE);
        }
        return String.join("/", parts);
    }

    /** A table file is published with the site, and a folder such as .git must not be. */
    private static void refuseHidden(String part, Node.Scalar name) {
        if (part.startsWith(".")) {
            throw name.mistake("'" + name.text() + "' is a hidden file, or lies in a hidden folder", KEEP_INSIDE);
        }
    }

    /** At most one byte more than the limit. Pipes and devices are refused, since reading one may never end. */
    static byte[] bytes(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Limits.FILE_BYTES.most() + 1);
        }
    }

    static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }
}
