package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.termwise.cli.Cli;

/** A site with every kind of page, built once for all the tests that only read it. */
final class SampleSite {
    static final Path STUDIES = Path.of("src/test/resources/org/termwise/site/sample");
    static final Path ROOT = build();

    private SampleSite() {}

    private static Path build() {
        Path root = Path.of("target/sample-site").toAbsolutePath();
        Cli.run("build", STUDIES, "--out", root, "--force").succeeded();
        return root;
    }

    static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            List<Path> files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    static Document page(String path) throws IOException {
        return Jsoup.parse(ROOT.resolve(path));
    }

    static String text(String path) throws IOException {
        return Files.readString(ROOT.resolve(path));
    }
}
