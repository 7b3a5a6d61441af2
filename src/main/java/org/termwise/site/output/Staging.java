package org.termwise.site.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicInteger;

/** Where new files wait until the whole site is ready. It is on the site's own disk, so that a move is atomic. */
final class Staging implements Closeable {
    private final Path folder;
    private final boolean restrictiveUmask;
    private final AtomicInteger count = new AtomicInteger();

    /** Clears away what a killed build left. */
    Staging(Path folder) throws IOException {
        this.folder = folder;
        clear(folder);
        restrictiveUmask = Permissions.openToAll(Files.createDirectory(folder));
    }

    Path write(byte[] bytes) throws IOException {
        Path file = folder.resolve(Integer.toString(count.incrementAndGet()));
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        if (restrictiveUmask) {
            Permissions.openToAll(file);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        clear(folder);
    }

    private static void clear(Path folder) throws IOException {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(folder);
    }
}
