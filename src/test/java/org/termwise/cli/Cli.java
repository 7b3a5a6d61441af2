package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the real command, in this process: {@code Cli.run("build", study, "--out", folder)}. */
public record Cli(int status, String out, String err) {

    /** Each argument is turned into text, so paths can be given as they are. */
    public static Cli run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, StandardCharsets.UTF_8, false), words(args));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static String[] words(Object... args) {
        return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    }

    public Cli succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts status 1 without a stack trace, and returns what the user was told. */
    public String refusal() {
        assertThat(status).as(out + err).isEqualTo(1);
        assertThat(err).doesNotContain("Exception", " at org.termwise");
        return err;
    }
}
