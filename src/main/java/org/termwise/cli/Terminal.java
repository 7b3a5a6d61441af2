package org.termwise.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.termwise.Termwise;

/** Where a command talks: results to standard output, mistakes to standard error, and progress only to a person. */
final class Terminal implements Termwise.Listener {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Spelling spelling;
    private final boolean interactive;
    private int progressWidth;

    Terminal(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this.out = new PrintWriter(new OutputStreamWriter(out, charset), true);
        this.err = new PrintWriter(new OutputStreamWriter(err, charset), true);
        this.spelling = new Spelling(charset);
        this.interactive = interactive;
    }

    static Terminal ofThisProcess() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                charset(),
                isInteractive());
    }

    /** A console's own code page; otherwise UTF-8, also in the C locale, which says nothing about the screen. */
    private static Charset charset() {
        // Java 17 sets the first two only for a terminal. Later versions always set the third.
        String name = Stream.of("sun.stdout.encoding", "sun.stderr.encoding", "stderr.encoding")
                .map(System::getProperty)
                .filter(Objects::nonNull)
                .filter(Charset::isSupported)
                .findFirst()
                .orElse("UTF-8");
        Charset charset = Charset.forName(name);
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    @SuppressWarnings("SystemConsoleNull") // It is null in a pipe on Java 17, and again from Java 25.
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even in a pipe.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void say(String text) {
        print(out, text);
    }

    void complain(String text) {
        print(err, text);
    }

    private synchronized void print(PrintWriter writer, String text) {
        showProgress("");
        spelling.lines(text).forEach(writer::println);
    }

    @Override
    public synchronized void progress(int done, int total) {
        showProgress(done == total ? "" : "Solving: " + done + " of " + studies(total) + " done");
    }

    @Override
    public void waiting() {
        complain("Waiting for another build to finish with the output folder...");
    }

    /** Spaces wipe the line, since older Windows consoles know no escape codes. */
    private void showProgress(String line) {
        if (interactive && (progressWidth > 0 || !line.isEmpty())) {
            out.print("\r" + " ".repeat(progressWidth) + "\r" + line);
            out.flush();
            progressWidth = line.length();
        }
    }

    static String studies(int count) {
        return count + (count == 1 ? " study" : " studies");
    }
}
