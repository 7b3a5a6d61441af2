package org.termwise.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.termwise.Termwise;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code build} and {@code serve} make a site from. */
final class SiteOptions {
    @Mixin
    StudyPaths studies = new StudyPaths();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "A folder whose files replace the built-in templates, style sheet or script.")
    @Nullable
    Path templates;

    Termwise termwise(Terminal terminal) {
        Termwise termwise = Termwise.of(studies.paths).withListener(terminal);
        return templates == null ? termwise : termwise.withTemplates(templates);
    }
}
