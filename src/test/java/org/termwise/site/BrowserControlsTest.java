package org.termwise.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class BrowserControlsTest extends BrowserTestBase {

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private static void visit(String page) {
        browser.get(SampleSite.ROOT.resolve(page).toUri().toString());
    }

    private static WebElement find(String selector) {
        WebElement found = browser.findElement(By.cssSelector(selector));
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", found);
        return found;
    }

    private static List<String> shown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void pointingAtAChartReadsItsValues() {
        visit("showcase/accuracy.html");
        new Actions(browser).moveToElement(find("#solution-I .canvas svg")).perform();
        List<String> lines = find("#solution-I .readout").getText().lines().toList();
        double t = Double.parseDouble(lines.get(0).replaceFirst(".* = ", ""));
        assertThat(t).isBetween(0.5, 1.5);
        assertThat(Double.parseDouble(lines.get(lines.indexOf("Reference") + 1)))
                .isCloseTo(1 / (1 + 9 * Math.exp(-t)), within(1e-5));
    }

    @Test
    void hidingASolverHidesItsCurvesAndColumnsAcrossThePage() {
        visit("showcase/accuracy.html");
        find("#solution-S .legend li:nth-child(2) button").click();
        assertThat(shown("#table-I th[scope=col]")).doesNotContain("LADM").contains("DTM");
        assertThat(find("#error-I .canvas .solver-0").getCssValue("visibility")).isEqualTo("hidden");
        find("#error-I .legend button").click();
        assertThat(shown("#table-I th[scope=col]")).contains("LADM");
        assertThat(find("#solution-S .canvas .solver-0").getCssValue("visibility"))
                .isEqualTo("visible");
    }

    @Test
    void aTableSwitchesBetweenValuesAndErrors() {
        visit("showcase/accuracy.html");
        assertThat(shown("#table-I [data-view]")).containsExactly("Values");
        find("#table-I option[value=percent]").click();
        assertThat(shown("#table-I [data-view]")).containsExactly("Percentage error");
        assertThat(shown("#table-I tfoot th")).containsExactly("Mean", "Maximum");
    }

    @Test
    void theScriptSetsDigitsAsTheBuildDoes() {
        visit("showcase/accuracy.html");
        String built = find("#table-I tbody").getDomProperty("innerHTML");
        find("#table-I option[value='4']").click();
        assertThat(shown("#table-I tbody tr:last-child [data-value]")).startsWith("0.4509", "0.4792");
        assertThat(shown("#table-I tbody tr:last-child mark")).startsWith("792");
        find("#table-I option[value='8']").click();
        assertThat(find("#table-I tbody").getDomProperty("innerHTML")).isEqualTo(built);
    }

    @Test
    void aPrintedTableShowsOnlyWhatDiffers() {
        visit("showcase/paper-check.html");
        find(".table:has(.differs) .controls label:last-of-type input").click();
        assertThat(shown(".table:has(.differs) .printed")).containsExactly("0.237969");
    }

    @Test
    void ourValuesAndTheErrorsAreWithinReachWithoutScript() {
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            visit("showcase/paper-check.html");
            assertThat(shown(".table:has(.differs) .ours")).hasSize(1);
            find(".table:has(.differs) .reveal").click();
            assertThat(shown(".table:has(.differs) .ours")).hasSize(3);
            visit("showcase/accuracy.html");
            assertThat(shown("#table-I .percent[scope=col]")).hasSize(3);
        } finally {
            browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void aTableSaysWhenItScrolls() {
        visit("showcase/accuracy.html");
        assertThat(shown("#table-I .more")).isEmpty();
        browser.executeScript("document.querySelector('#table-I').style.width = '15rem'");
        browser.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
        assertThat(shown("#table-I .more")).containsExactly("Scroll for more columns →");
    }

    @Test
    void theIndexFilters() {
        visit("index.html");
        find(".filter input").sendKeys("verhulst rk4");
        assertThat(shown(".studies h2")).containsExactly("Logistic spread");
    }

    @Test
    void katexSetsWhatTheBuildLeftToIt() {
        visit("showcase/index.html");
        assertThat(browser.findElements(By.cssSelector(".tex math mfrac"))).hasSize(1);
    }
}
