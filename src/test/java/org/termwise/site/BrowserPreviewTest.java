package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.termwise.cli.Served;

class BrowserPreviewTest extends BrowserTestBase {
    private static final String STUDY =
            "{title: %s, model: {equations: {y: -y}}, initial: {y: 1}, time: {end: 1, step: 0.01}}";

    @Test
    void aSaveReloadsThePageAtTheSamePlaceAndAnErrorShowsOverIt(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(folder.resolve("decay.yaml"), STUDY.formatted("Before"));
        try (Served served = new Served(study)) {
            browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(2));
            browser.get("http://127.0.0.1:" + served.port() + "/decay/accuracy.html");
            browser.executeScript("scrollTo(0, 400)");

            Files.writeString(study, STUDY.formatted("After"));
            browser.findElement(By.xpath("//h1[starts-with(., 'After')]"));
            assertThat(browser.executeScript("return scrollY")).isEqualTo(400L);

            Files.writeString(study, STUDY.formatted("Broken").replace("-y", "-z"));
            assertThat(browser.findElement(By.xpath("//*[@id='termwise-errors'][strong]"))
                            .getText())
                    .contains("decay.yaml:1:");
            assertThat(browser.getTitle()).endsWith("After");
        }
    }
}
