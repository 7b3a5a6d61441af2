package org.termwise.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The real command in a process of its own, for what cannot be done to a thread: a kill, a locale, a limit. */
final class Fork {
    private final List<String> command = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> javaOptions =
            new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    private final Path folder;
    private String classPath = System.getProperty("java.class.path");

    Fork(Path workingFolder) {
        folder = workingFolder;
    }

    /** Starts Java through another command, which takes it as its last arguments. */
    Fork through(String... wrapper) {
        command.addAll(List.of(wrapper));
        return this;
    }

    Fork environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    Fork javaOptions(String... options) {
        javaOptions.addAll(List.of(options));
        return this;
    }

    Fork firstOnClassPath(Path entry) {
        classPath = entry + File.pathSeparator + classPath;
        return this;
    }

    Fork classPath(Path jar) {
        classPath = jar.toString();
        return this;
    }

    Process start(Object... args) throws IOException {
        List<String> words = new ArrayList<>(command);
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", classPath, Main.class.getName()));
        words.addAll(List.of(Cli.words(args)));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    Cli run(Object... args) throws IOException, InterruptedException {
        return finish(start(args));
    }

    static Cli finish(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }
}
