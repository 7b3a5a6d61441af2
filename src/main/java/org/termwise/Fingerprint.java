package org.termwise;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Stands for Termwise itself in the cache: its classes, templates and libraries. The version number would not do, since
 * it stays the same while someone works on the code. Neither the place nor the date of a file counts.
 */
final class Fingerprint {
    static final String OF_THIS_PROGRAM = ofThisProgram();

    private Fingerprint() {}

    private static String ofThisProgram() {
        try {
            Path code = Path.of(Fingerprint.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Long.toHexString(Files.isDirectory(code) ? ofLooseClasses(code) : ofJar(code));
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // A class loader that hides its source gets a cache that lasts for this process only.
            return UUID.randomUUID().toString();
        }
    }

    /** A jar lists the CRC of each file, so nothing needs unpacking. */
    static long ofJar(Path jar) throws IOException {
        long sum = 0;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                // META-INF tells of the machine that made the jar.
                if (!entry.getName().startsWith("META-INF/MANIFEST") && !entry.isDirectory()) {
                    sum += share(entry.getName(), entry.getCrc());
                }
            }
        }
        return sum;
    }

    /** An IDE keeps classes and resources in several folders of the class path. */
    private static long ofLooseClasses(Path code) throws IOException {
        Set<Path> folders = new HashSet<>(Set.of(code));
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (new File(entry).isDirectory()) {
                folders.add(Path.of(entry).toAbsolutePath());
            }
        }
        long sum = 0;
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    CRC32 crc = new CRC32();
                    crc.update(Files.readAllBytes(file));
                    sum += share(folder.relativize(file).toString(), crc.getValue());
                }
            }
        }
        return sum;
    }

    /** The shares are added, so the order of the files does not count. An odd factor loses no bit of the CRC. */
    private static long share(String name, long crc) {
        return (2L * name.hashCode() + 1) * (crc + 1);
    }
}
