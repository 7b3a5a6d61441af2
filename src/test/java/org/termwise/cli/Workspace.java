package org.termwise.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A collection of small studies in a temporary folder, and the site that is built from it. */
record Workspace(Path root) {
    static final String DECAY = """
        title: Decay
        model:
          equations: {y: -k*y}
        parameters: {k: 1}
        initial: {y: 1}
        time: {end: 1, step: 0.5}
        solvers:
          DTM: {method: dtm, order: 3}
        """;

    /** Prints exp(−0.5), from the file {@link #TABLE}. */
    static final String PAPER = DECAY + """
        published:
          Table 1: {of: y, columns: [t, reference], file: tables/one.csv}
        """;

    static final String TABLE = "studies/tables/one.csv";

    /** Two studies: {@code decay}, and {@code paper} with its table. */
    static Workspace in(Path root) {
        Workspace workspace = new Workspace(root);
        workspace.write("studies/decay.yaml", DECAY);
        workspace.write("studies/paper.yaml", PAPER);
        workspace.write(TABLE, "0.5;0.6065\n");
        return workspace;
    }

    Path studies() {
        return root.resolve("studies");
    }

    Path site() {
        return root.resolve("site");
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            return Files.writeString(root.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Cli build(Object... options) {
        return buildInto(site(), options);
    }

    private Cli buildInto(Path folder, Object... options) {
        return Cli.run(Stream.concat(Stream.of("build", studies(), "--out", folder), Arrays.stream(options))
                .toArray());
    }

    /** What a first build of the studies as they are now would write. */
    Map<String, String> cleanBuild(Object... options) throws IOException {
        Path folder = Files.createTempDirectory(root, "clean");
        buildInto(folder, options).succeeded();
        return contents(folder);
    }

    /** Every file and folder below a folder, hidden ones too, with a hash of each file's bytes. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                boolean file = Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
                contents.put(
                        folder.relativize(path).toString(),
                        file ? Integer.toHexString(Arrays.hashCode(Files.readAllBytes(path))) : "folder");
            }
        }
        return contents;
    }
}
