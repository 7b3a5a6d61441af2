package org.termwise;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.termwise.site.output.SitePaths;

/** Finds the study files that some paths stand for, and sees that each can have an address of its own in the site. */
final class StudyFinder {
    private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");
    private static final Set<String> RESERVED = Set.of("assets", "index.html", "cname");

    private final Mistakes mistakes;
    private final Map<String, Path> byAddress = new HashMap<>();
    private final List<Path> files = new ArrayList<>();

    private StudyFinder(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** In the order of their names, whatever the order of the paths and of the disk. */
    static List<Path> find(List<Path> paths, Mistakes mistakes) {
        StudyFinder finder = new StudyFinder(mistakes);
        paths.forEach(finder::search);
        finder.files.sort(Comparator.comparing(StudyFinder::address));
        return finder.files;
    }

    private void search(Path path) {
        try {
            if (Files.isDirectory(path)) {
                searchFolder(path);
            } else if (Files.isRegularFile(path)) {
                add(path);
            } else {
                mistakes.add(
                        path,
                        "there is no such study file or folder",
                        "Name a .yaml file or a folder of them, or start a collection with `termwise init`.");
            }
        } catch (IOException e) {
            mistakes.unreadable(path, e);
        }
    }

    private void searchFolder(Path folder) throws IOException {
        Set<Path> studies = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, StudyFinder::isStudy)) {
            entries.forEach(studies::add);
        }
        if (studies.isEmpty()) {
            mistakes.add(folder, "this folder holds no study", "Put a file whose name ends in .yaml or .yml in it.");
        }
        studies.forEach(this::search);
    }

    /** Editors and macOS leave files such as {@code .#sir.yaml} and {@code ._sir.yaml} beside the real one. */
    private static boolean isStudy(Path file) {
        String name = file.getFileName().toString();
        return ENDING.matcher(name).find() && !name.startsWith(".") && !Files.isDirectory(file);
    }

    private void add(Path file) throws IOException {
        if (!survivesAsText(file.getFileName())) {
            mistakes.add(
                    file,
                    "this name has letters that the system's locale cannot spell",
                    "Rename the file, or run with LC_ALL=C.UTF-8.");
            return;
        }
        String address = address(file);
        Path rival = byAddress.putIfAbsent(address, file);
        if (rival != null && Files.isSameFile(rival, file)) {
            return;
        }
        if (rival != null) {
            mistakes.add(
                    file,
                    "this study and " + rival + " would share the address " + name(file) + "/",
                    "Rename one of them. The names must differ in more than their endings and letter case.");
        } else if (RESERVED.contains(address)) {
            mistakes.add(file, "the site itself needs the address " + name(file), "Give the file another name.");
        } else if (!SitePaths.isValid(name(file))) {
            mistakes.add(
                    file,
                    "this name cannot be an address in the site",
                    "Give the file a name that does not start with a dot, and has no \\ or : in it.");
        }
        files.add(file);
    }

    private static boolean survivesAsText(Path name) {
        try {
            return name.getFileSystem().getPath(name.toString()).equals(name);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String name(Path file) {
        return ENDING.matcher(file.getFileName().toString()).replaceFirst("");
    }

    /** The name as Windows and macOS compare it. */
    private static String address(Path file) {
        return Normalizer.normalize(name(file), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
