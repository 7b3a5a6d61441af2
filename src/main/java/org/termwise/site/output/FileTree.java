package org.termwise.site.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The files below a folder, by their paths in the site. Nothing here follows a link, so nothing leaves the folder. */
final class FileTree {
    enum Kind {
        ABSENT,
        FILE,
        FOLDER,
        /** A link, a device, or a place below one of those or below a file. */
        OTHER
    }

    private static final long LARGEST_TEXT = 32 << 20;

    private final Path root;
    private final Map<String, Kind> folders = new ConcurrentHashMap<>(Map.of("", Kind.FOLDER));

    FileTree(Path root) {
        this.root = root;
    }

    Kind kind(String path) {
        return switch (folderKind(SitePaths.parent(path))) {
            case FOLDER -> inspect(path);
            case ABSENT -> Kind.ABSENT;
            case FILE, OTHER -> Kind.OTHER;
        };
    }

    private Kind folderKind(String path) {
        Kind kind = folders.get(path);
        if (kind == null) {
            kind = kind(path);
            folders.put(path, kind);
        }
        return kind;
    }

    private Kind inspect(String path) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(root.resolve(path), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (found.isRegularFile()) {
                return Kind.FILE;
            }
            // A Windows junction is both a directory and "other".
            return found.isDirectory() && !found.isOther() ? Kind.FOLDER : Kind.OTHER;
        } catch (IOException | InvalidPathException e) {
            return Kind.ABSENT;
        }
    }

    /** The checksum of a plain file; empty for anything else, and for a file that cannot be read. */
    String checksum(String path, KnownChecksums known) {
        try {
            return kind(path) == Kind.FILE ? known.of(root.resolve(path)) : "";
        } catch (IOException e) {
            return "";
        }
    }

    /** The checksums that a plain file would have with LF and with CRLF line ends; none for anything else. */
    List<String> checksumsByLineEnd(String path) {
        try {
            Path file = root.resolve(path);
            if (kind(path) != Kind.FILE || Files.size(file) > LARGEST_TEXT) {
                return List.of();
            }
            String text = Files.readString(file, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
            return Stream.of(text, text.replace("\n", "\r\n"))
                    .map(form -> Checksum.of(form.getBytes(StandardCharsets.ISO_8859_1)))
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /** The path itself, or the first thing on the way to it that is not a folder. */
    String obstacle(String path) {
        String parent = SitePaths.parent(path);
        return folderKind(parent) == Kind.FOLDER ? path : obstacle(parent);
    }

    /** Puts a finished file in place in one step: a reader sees the old file or the new one. */
    void replace(String path, Path finished) throws IOException {
        createFolder(SitePaths.parent(path));
        Files.move(finished, root.resolve(path), StandardCopyOption.ATOMIC_MOVE);
    }

    private void createFolder(String path) throws IOException {
        if (folderKind(path) != Kind.FOLDER) {
            createFolder(SitePaths.parent(path));
            Permissions.openToAll(Files.createDirectory(root.resolve(path)));
            folders.put(path, Kind.FOLDER);
        }
    }

    void delete(String path) throws IOException {
        Files.deleteIfExists(root.resolve(path));
    }

    /** Deletes a folder if it is empty, and then those above it likewise. */
    void prune(String folder) throws IOException {
        if (folder.isEmpty()) {
            return;
        }
        if (folderKind(folder) == Kind.FOLDER) {
            try {
                Files.deleteIfExists(root.resolve(folder));
            } catch (DirectoryNotEmptyException e) {
                return;
            }
            folders.put(folder, Kind.ABSENT);
        }
        prune(SitePaths.parent(folder));
    }
}
