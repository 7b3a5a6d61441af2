package org.termwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.termwise.cli.Cli;

class DocumentationTest {
    private static final Pattern STUDY = Pattern.compile("(?s)```yaml\\n(title:.*?)```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyStudyBuildsWithoutAWarningAndEveryLinkLeadsSomewhere(Path page, @TempDir Path folder) throws IOException {
        String text = Files.readString(page);
        for (Matcher example = STUDY.matcher(text); example.find(); ) {
            Path study = Files.writeString(folder.resolve("example.yaml"), example.group(1));
            assertThat(Cli.run("build", study, "--out", folder.resolve("site"))
                            .succeeded()
                            .err())
                    .isEmpty();
        }
        assertThat(LOCAL_LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void theReadmeOpensWithAStudyAndListsEveryPage() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        assertThat(readme)
                .containsPattern(STUDY)
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "docs/" + page.getFileName())
                        .toList());
    }
}
