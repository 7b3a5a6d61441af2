package org.termwise.site.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.termwise.study.InputFile;
import org.termwise.study.Study;

/** The files that a study was read from, published byte for byte so that anyone can rebuild it. */
public record SourceFiles(Study study) {
    public static final String ARCHIVE = "source.zip";
    public static final String CITATION = "source.bib";

    private static final Pattern TEXT_FILE = Pattern.compile("(?i).*\\.(ya?ml|csv|tsv|txt|tex|dat)");

    /** Where a file is published. One that a browser might run, or a host might hide, is only in the archive. */
    public static Optional<String> path(InputFile file) {
        boolean plain = TEXT_FILE.matcher(file.path()).matches() && !("/" + file.path()).contains("/.");
        return plain ? Optional.of("source/" + file.path()) : Optional.empty();
    }

    public boolean needsArchive() {
        return study.files().size() > 1
                || study.files().stream().anyMatch(file -> path(file).isEmpty());
    }

    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        study.files().forEach(file -> path(file).ifPresent(path -> files.put(path, file.bytes())));
        if (needsArchive()) {
            files.put(ARCHIVE, archive());
        }
        study.source()
                .ifPresent(source ->
                        files.put(CITATION, BibTex.of(study.name(), source).getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    /** Stored and dated alike on every machine: compression and clocks would make the bytes differ. */
    private byte[] archive() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (InputFile file : study.files()) {
                CRC32 crc = new CRC32();
                crc.update(file.bytes());
                ZipEntry entry = new ZipEntry(file.path());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.bytes().length);
                entry.setCrc(crc.getValue());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.bytes());
            }
        } catch (IOException never) {
            throw new UncheckedIOException(never);
        }
        return bytes.toByteArray();
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException never) {
            throw new IllegalStateException(never);
        }
    }
}
