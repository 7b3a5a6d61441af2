package org.termwise.site.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/**
 * The record, kept in the output folder, of the files that Termwise wrote there.
 *
 * @param pending the checksums of files that a build was about to put in place; empty once it has finished
 */
record Manifest(SortedMap<String, Part> parts, SortedMap<String, String> pending) {
    private static final int FORMAT = 1;
    private static final JsonFactory JSON = new JsonFactory();

    /** A missing or damaged manifest claims nothing, so nothing is deleted or overwritten on its word. */
    static Manifest read(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return empty();
        }
        try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), Files.readAllBytes(file))) {
            return read(in, file);
        } catch (JacksonException damaged) {
            return empty();
        }
    }

    private static Manifest empty() {
        return new Manifest(new TreeMap<>(), new TreeMap<>());
    }

    private static Manifest read(JsonParser in, Path file) {
        Manifest manifest = empty();
        in.nextToken();
        eachMember(in, name -> {
            switch (name) {
                case "format" -> requireKnown(in.getIntValue(), file);
                case "parts" -> eachMember(in, part -> manifest.parts.put(part, readPart(in)));
                case "pending" -> eachMember(in, path -> manifest.pending.put(path, text(in)));
                default -> in.skipChildren();
            }
        });
        manifest.pending.keySet().removeIf(path -> !SitePaths.isValid(path));
        return manifest;
    }

    private static void requireKnown(int format, Path file) {
        if (format > FORMAT) {
            throw new OutputException(file + ": a newer Termwise wrote this site"
                    + "\n  Build with that version, or choose another folder with --out.");
        }
    }

    private static Part readPart(JsonParser in) {
        StringBuilder seal = new StringBuilder();
        SortedMap<String, List<String>> notes = new TreeMap<>();
        SortedMap<String, String> files = new TreeMap<>();
        eachMember(in, name -> {
            switch (name) {
                case "seal" -> seal.append(text(in));
                case "notes" -> eachMember(in, note -> notes.put(note, texts(in)));
                case "files" -> eachMember(in, path -> files.put(path, text(in)));
                default -> in.skipChildren();
            }
        });
        files.keySet().removeIf(path -> !SitePaths.isValid(path));
        return new Part(seal.toString(), notes, files);
    }

    /** Calls the reader with each name of the current object, the parser standing on its value. */
    private static void eachMember(JsonParser in, Consumer<String> reader) {
        expect(in, JsonToken.START_OBJECT);
        for (String name = in.nextName(); name != null; name = in.nextName()) {
            in.nextToken();
            reader.accept(name);
        }
    }

    private static List<String> texts(JsonParser in) {
        expect(in, JsonToken.START_ARRAY);
        List<String> texts = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            texts.add(text(in));
        }
        return texts;
    }

    private static String text(JsonParser in) {
        expect(in, JsonToken.VALUE_STRING);
        return in.getString();
    }

    private static void expect(JsonParser in, JsonToken token) {
        if (!in.hasToken(token)) {
            throw new StreamReadException(in, "expected " + token);
        }
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            out.writeStartObject().writeNumberProperty("format", FORMAT);
            out.writeObjectPropertyStart("parts");
            parts.forEach((name, part) -> writePart(out, name, part));
            out.writeEndObject();
            writeFiles(out, "pending", pending);
            out.writeEndObject().writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private static void writePart(JsonGenerator out, String name, Part part) {
        out.writeObjectPropertyStart(name).writeStringProperty("seal", part.seal());
        out.writeObjectPropertyStart("notes");
        part.notes().forEach((note, texts) -> {
            out.writeArrayPropertyStart(note);
            texts.forEach(out::writeString);
            out.writeEndArray();
        });
        out.writeEndObject();
        writeFiles(out, "files", part.files());
        out.writeEndObject();
    }

    private static void writeFiles(JsonGenerator out, String name, Map<String, String> files) {
        out.writeObjectPropertyStart(name);
        files.forEach(out::writeStringProperty);
        out.writeEndObject();
    }
}
