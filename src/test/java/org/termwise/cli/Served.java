package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code termwise serve}, running on a thread of this process and a port of its own. */
public final class Served implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("Serving at http://127\\.0\\.0\\.1:(\\d+)/");
    private static final Pattern EDITION = Pattern.compile("data-edition=\"(\\d+)\"");

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final Thread thread;
    private final int port;

    public Served(Object... options) throws InterruptedException {
        Terminal terminal = new Terminal(screen, screen, StandardCharsets.UTF_8, false);
        String[] words = Cli.words(Stream.concat(Stream.of("serve", "--port", 0), Arrays.stream(options))
                .toArray());
        thread = new Thread(() -> Main.run(terminal, words));
        thread.start();
        while (thread.isAlive() && !PORT.matcher(screen()).find()) {
            Thread.sleep(10);
        }
        port = Integer.parseInt(find(PORT, screen()));
    }

    public int port() {
        return port;
    }

    String screen() {
        return screen.toString(StandardCharsets.UTF_8);
    }

    /** The whole reply. The path goes out as it is, which no HTTP client would allow. */
    String get(String path) throws IOException {
        return request("GET " + path, "localhost:" + port);
    }

    String request(String line, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Does as the page's script does, until the page passes a test: waits for news, and loads the page again. */
    String reloadUntil(String path, Predicate<String> test) throws IOException {
        String page = get(path);
        while (!test.test(page)) {
            String edition = find(EDITION, page);
            assertThat(get("/.termwise/edition?" + edition)).as(screen()).doesNotEndWith(edition);
            page = get(path);
        }
        return page;
    }

    private static String find(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        assertThat(found.find()).as(text).isTrue();
        return found.group(1);
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
