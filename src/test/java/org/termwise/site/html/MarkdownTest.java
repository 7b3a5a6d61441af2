package org.termwise.site.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
    private final Markdown markdown = new Markdown();

    @Test
    void starsBetweenDollarsAreNotEmphasis() {
        assertThat(markdown.render("$a*b*c$ and *d*", 1)).contains("<span class=\"tex\">a*b*c</span>", "<em>d</em>");
        assertThat(markdown.needsKatex()).isTrue();
    }

    @Test
    void everydayFormulasNeedNoScript() {
        assertThat(markdown.render(
                        "$R_0 = \\frac{\\beta}{\\gamma + \\mu}$ and $$t^{k\\alpha}/\\Gamma(k\\alpha + 1)$$", 1))
                .contains("<mfrac>", "class=\"display\"");
        assertThat(markdown.needsKatex()).isFalse();
    }

    @Test
    void moneyAndCodeAreNotMathematics() {
        assertThat(markdown.render("From $5 to $10, `$x$`, \\$y\\$", 1))
                .isEqualTo("<p>From $5 to $10, <code>$x$</code>, $y$</p>\n");
    }

    @Test
    void headingsStandBelowTheirSection() {
        assertThat(markdown.render("# One\n## Two", 2)).contains("<h3 id=\"text1-one\">", "<h4");
    }

    @Test
    void anImageBecomesALink() {
        assertThat(markdown.render("![a chart](https://example.org/a.png)", 1))
                .contains("href=\"https://example.org/a.png\">a chart</a>")
                .doesNotContain("<img");
    }
}
