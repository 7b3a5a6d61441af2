package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Opens every page: from disk on a phone in the dark theme, and under a sub-path on a desktop in the light one. */
class BrowserPagesTest extends BrowserTestBase {
    private static final String SUB_PATH = "/group/project/";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    @Test
    void fromDiskOnAPhone() throws IOException {
        Browser.emulate(browser, 390, "dark");
        visitEveryPage(SampleSite.ROOT.toUri().toString());
    }

    @Test
    void underASubPath() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(SUB_PATH, BrowserPagesTest::serve);
        server.start();
        try {
            Browser.emulate(browser, 1280, "light");
            visitEveryPage("http://localhost:" + server.getAddress().getPort() + SUB_PATH);
        } finally {
            server.stop(0);
        }
    }

    private static void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().substring(SUB_PATH.length());
        byte[] body = Files.readAllBytes(SampleSite.ROOT.resolve(path));
        exchange.getResponseHeaders()
                .set("Content-Type", TYPES.getOrDefault(path.replaceFirst(".*\\.", ""), "application/octet-stream"));
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static void visitEveryPage(String root) throws IOException {
        for (Path file : SampleSite.files(".html")) {
            String page = SampleSite.ROOT.toUri().relativize(file.toUri()).toString();
            browser.get(root + page);
            browser.executeAsyncScript("document.querySelectorAll('details').forEach(fold => fold.open = true);"
                    + " document.fonts.ready.then(arguments[0])");
            assertThat(browser.manage().logs().get("browser").getAll())
                    .as("console of %s", page)
                    .isEmpty();
            assertThat((List<?>) browser.executeScript(
                            "return performance.getEntriesByType('resource').map(request => request.name)"))
                    .as("requests of %s", page)
                    .allMatch(request -> request.toString().startsWith(root));
            assertThat(browser.executeScript(
                            "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                    .as("sideways scroll of %s", page)
                    .isEqualTo(0L);
            if (!page.startsWith("awkward")) {
                assertThat(seriousFindings()).as("accessibility of %s", page).isEmpty();
            }
        }
    }

    /** Run directly, since axe's default of fetching the style sheets again is refused on file://. */
    private static List<?> seriousFindings() throws IOException {
        try (InputStream axe = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            browser.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        return (List<?>) browser.executeAsyncScript("""
            axe.run({preload: false, resultTypes: ['violations']}).then(results => arguments[0](results.violations
                .filter(rule => ['serious', 'critical'].includes(rule.impact))
                .map(rule => rule.id + ': ' + rule.nodes[0].html)));
            """);
    }
}
