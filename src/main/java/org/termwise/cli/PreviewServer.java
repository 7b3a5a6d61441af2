package org.termwise.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.termwise.site.Resources;
import org.termwise.site.output.OutputException;
import org.termwise.site.output.SitePaths;

/** Serves one folder to this computer alone, and adds to each page the reload script and the build's errors. */
final class PreviewServer implements AutoCloseable {
    static final int USUAL_PORT = 8000;

    private static final int PORTS_TRIED = 20;
    private static final long HOLD_MILLIS = 20_000;
    private static final String SCRIPT = "/.termwise/reload.js";
    private static final String EDITION = "/.termwise/edition";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String HTML = "text/html; charset=utf-8";
    private static final Map<String, String> TYPES = Map.of(
            "html", HTML,
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png",
            "csv", "text/csv; charset=utf-8",
            "woff2", "font/woff2");

    /** Any other host name is another site's, which has pointed its name at this computer to read the preview. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final String NO_PAGE = """
        <!doctype html><html lang="en"><meta charset="utf-8"><title>No such page</title>
        <body><p>The site has no such page. <a href="/index.html">Go to its index.</a></p></body></html>
        """;

    private final Path folder;
    private final Preview preview;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Takes the port at once, so that a busy one is reported before the first build. */
    PreviewServer(@Nullable Integer port, Path folder, Preview preview) {
        this.folder = folder;
        this.preview = preview;
        // Without this, each reply on a connection that is kept open waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = port == null ? bind(USUAL_PORT, USUAL_PORT + PORTS_TRIED) : bind(port, port);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
    }

    private static HttpServer bind(int port, int lastPort) {
        try {
            return HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            if (e instanceof BindException && port < lastPort) {
                return bind(port + 1, lastPort);
            }
            throw new CommandException(
                    "termwise: cannot serve on port " + port + ": " + OutputException.reason(e)
                            + "\n  Choose another with --port.",
                    e);
        }
    }

    void start() {
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String host =
                    Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "localhost");
            if (!OWN_HOST.matcher(host).matches()) {
                send(exchange, 403, TEXT, "Open " + address());
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, TEXT, "The preview can only be read.");
            } else {
                route(exchange, exchange.getRequestURI());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void route(HttpExchange exchange, URI uri) throws IOException, InterruptedException {
        switch (uri.getPath()) {
            case SCRIPT -> send(exchange, 200, type(SCRIPT), Resources.bytes("org/termwise/cli/reload.js"));
            case EDITION ->
                send(
                        exchange,
                        200,
                        TEXT,
                        Long.toString(preview.awaitOtherThan(String.valueOf(uri.getQuery()), HOLD_MILLIS)));
            default -> sendFile(exchange, uri);
        }
    }

    private void sendFile(HttpExchange exchange, URI uri) throws IOException {
        // Read before the file, so that a build in between makes the page reload.
        Preview.State state = preview.state();
        String path = uri.getPath().substring(1) + (uri.getPath().endsWith("/") ? "index.html" : "");
        Optional<Path> file = find(path);
        if (file.isEmpty() && find(path + "/index.html").isPresent()) {
            exchange.getResponseHeaders().set("Location", uri.getRawPath() + "/");
            send(exchange, 302, TEXT, "Add a slash.");
        } else if (file.isEmpty()) {
            send(exchange, 404, HTML, live(NO_PAGE, state));
        } else if (type(path).equals(HTML)) {
            send(exchange, 200, HTML, live(new String(Files.readAllBytes(file.get()), StandardCharsets.UTF_8), state));
        } else {
            send(exchange, 200, type(path), Files.readAllBytes(file.get()));
        }
    }

    /** Nothing outside the folder, whether by {@code ..} or by a link, and nothing hidden, such as {@code .git}. */
    private Optional<Path> find(String path) {
        try {
            return SitePaths.isValid(path) && folder.resolve(path).toRealPath().startsWith(folder.toRealPath())
                    ? Optional.of(folder.resolve(path)).filter(Files::isRegularFile)
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String type(String path) {
        return TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), TEXT);
    }

    private static String live(String page, Preview.State state) {
        String errors = state.errors().replace("&", "&amp;").replace("<", "&lt;");
        String extra = (errors.isEmpty() ? "" : "<pre id=\"termwise-errors\" role=\"alert\">" + errors + "</pre>")
                + "<script src=\"" + SCRIPT + "\" data-edition=\"" + state.edition() + "\"></script>";
        int end = page.lastIndexOf("</body>");
        return end < 0 ? page + extra : page.substring(0, end) + extra + page.substring(end);
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        send(exchange, status, type, body.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Cache-Control", type.startsWith("font/") ? "max-age=3600" : "no-store");
        boolean bare = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bare ? -1 : body.length);
        if (!bare) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
