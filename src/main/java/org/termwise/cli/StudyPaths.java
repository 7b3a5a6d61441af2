package org.termwise.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The studies that a command works on. */
final class StudyPaths {
    @Parameters(
            paramLabel = "PATH",
            defaultValue = "studies",
            description = "Study files, or folders of *.yaml and *.yml. Default: studies")
    List<Path> paths = List.of();
}
