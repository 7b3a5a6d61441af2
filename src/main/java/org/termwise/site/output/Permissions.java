package org.termwise.site.output;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** A web server runs as another user, so what Termwise creates is readable by all, whatever the umask. */
final class Permissions {
    private static final Set<PosixFilePermission> FILE = PosixFilePermissions.fromString("rw-r--r--");
    private static final Set<PosixFilePermission> FOLDER = PosixFilePermissions.fromString("rwxr-xr-x");

    private Permissions() {}

    /** Adds the permissions that are missing, and tells whether there were any. */
    static boolean openToAll(Path path) {
        try {
            Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(path));
            boolean missing = permissions.addAll(Files.isDirectory(path) ? FOLDER : FILE);
            if (missing) {
                Files.setPosixFilePermissions(path, permissions);
            }
            return missing;
        } catch (UnsupportedOperationException | IOException e) {
            // Windows, memory sticks and some network drives have no such permissions.
            return false;
        }
    }

    /** Creates a folder and those above it. A folder that exists keeps its permissions. */
    static void createFolders(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path parent = folder.getParent();
        if (parent != null) {
            createFolders(parent);
        }
        try {
            openToAll(Files.createDirectory(folder));
        } catch (FileAlreadyExistsException e) {
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }
}
