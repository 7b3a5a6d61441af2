package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.cli.Cli;

class TemplateOverrideTest {
    @TempDir
    Path folder;

    private Cli build(String template, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("own")).resolve(template), text);
        Path study = Files.writeString(
                folder.resolve("decay.yaml"),
                "{title: A & B, model: {equations: {y: -y}}, initial: {y: 1}, time: {end: 1}}");
        return Cli.run("build", study, "--out", folder.resolve("site"), "--templates", folder.resolve("own"));
    }

    @Test
    void theDocumentedExampleReplacesTheIndex() throws IOException {
        String example = Files.readString(Path.of("docs/templates.md"))
                .split("```ftl\n", 2)[1]
                .split("```", 2)[0];
        build("index.ftlh", example).succeeded();
        assertThat(Jsoup.parse(folder.resolve("site/index.html"))
                        .select("ol a[href=decay/index.html]")
                        .text())
                .isEqualTo("A & B");
    }

    @Test
    void ownRulesComeLastInTheStyleSheet() throws IOException {
        build("custom.css", ":root { --accent: teal; }").succeeded();
        assertThat(Files.readString(folder.resolve("site/assets/style.css")))
                .contains("--paper")
                .endsWith("teal; }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${nothing}",
                "<#if>",
                "${'freemarker.template.utility.Execute'?new()}",
                "${site?api}",
                "<#include '../decay.yaml'>"
            })
    void aMistakeOrAReachOutsideIsALocatedError(String text) throws IOException {
        assertThat(build("index.ftlh", "<p>\n" + text).refusal()).contains("index.ftlh:2:");
        assertThat(folder.resolve("site/index.html")).doesNotExist();
    }
}
