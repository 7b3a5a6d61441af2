package org.termwise.expr.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.Decimals;
import org.termwise.expr.Trees;

class TypesetTest {
    private static Formula set(String text) {
        return Formulas.of(Trees.parse(text, Set.of("a", "b", "c", "beta_h", "S", "rate")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a - (b - c); a - (b - c)",
                "a + (b + c); a + b + c",
                "(a + b)*c; (a + b)c",
                "-a^2; - a^{2}",
                "(-a)^2; ( - a)^{2}",
                "(a^b)^c; (a^{b})^{c}",
                "a*(-b); a( - b)",
                "2*3; 2\\cdot 3",
                "2*(1/3); 2\\cdot \\frac{1}{3}",
                "beta_h*S/(a + b); \\frac{\\beta_{h}S}{a + b}",
                "a^(b/c); a^{b/c}",
                "rate*S; \\mathrm{rate}\\,S",
                "(2e-7)^a; (2\\times 10^{- 7})^{a}"
            })
    void keepsTheBracketsThatTheMeaningNeeds(String text, String tex) {
        assertThat(Tex.of(set(text))).isEqualTo(tex);
    }

    @Test
    void aLongSumIsOneElementForEachTerm() {
        assertThat(MathMl.display(set("a*S - b*S + c")).split("<wbr>", -1)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\beta_{h}S^{2}", "\\frac{a + b}{\\sqrt{c}}", "\\Gamma (k\\alpha + 1)\\le 2.5"})
    void everydayTexIsReadBack(String tex) {
        assertThat(TexReader.read(tex).map(Tex::of)).contains(tex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\begin{matrix}", "a_", "{a", "a}", "x^1^2", "\\sqrt[3]{x}", "\\frac{1}", "a & b", "\\"})
    void anythingElseIsLeftAlone(String tex) {
        assertThat(TexReader.read(tex)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void everyDigitReadsBackAsTheSameNumber(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        net.jqwik.api.Assume.that(Double.isFinite(value) && value != 0);
        assertThat(Double.parseDouble(Decimals.text(value))).isEqualTo(value);
        assertThat(Double.parseDouble(Digits.significant(value, 17).ascii())).isEqualTo(value);
    }
}
