package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.termwise.study.read.Studies.SIR;
import static org.termwise.study.read.Studies.changed;
import static org.termwise.study.read.Studies.meaning;
import static org.termwise.study.read.Studies.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.expr.ExprPrinter;
import org.termwise.model.Input;
import org.termwise.study.Published;
import org.termwise.study.Study;
import org.termwise.study.Sweep;

/** An ordinary file gives the same study as a clean one. */
class TypedStudyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        title: => TITLE:
        method: dtm, order => Method: DTM, ORDER
        S: -beta => dS/dt: -beta
        S: -beta => dS(t)/dt: -beta
        S: -beta => S′(t): -beta
        S: -beta => \\frac{dS}{dt}: -beta
        -beta*S*I/N => −β·S(t) I/N
        -beta*S*I/N => '-\\beta S I/N'
        -beta*S*I/N => "-\\u03B2*S\\⏎      *I/N"
        -beta*S*I/N => -beta*S⏎      *I/N  # mass action
        -beta*S*I/N => >-⏎      -beta*S⏎      *I/N
        S: -beta => dS/dT: -beta
        -beta*S*I/N => - beta*S*I/N
        -beta*S*I/N => [-beta*S]*I/N  # [1]
        -beta*S*I/N => [-beta*S*I/N]
        -beta*S*I/N => −β S(t) I(t)/N,
        -beta*S*I/N => -\\beta S I/N. \\\\
        order: 3} => order: 3}⏎sweeps: []⏎published: ~⏎source: null
        `  equations:` => `  infected: []⏎  equations:`
        {beta: 0.4, gamma: 0.1, N: 1000} => ⏎  β: 4,0 × 10⁻¹⏎  γ: 0,1⏎  N: 1\u00A0000
        -beta*S*I/N => -𝛽𝑆*𝐼/𝑁
        S: -beta*S => S:\u00A0-beta\u00A0S
        `    I: beta` => `\u00A0\u00A0\u00A0\u00A0I: beta`
        title: Épidémie => title:\tÉpidémie\t# a tab⏎\t⏎\t# another
        title: => ---⏎format: 1⏎title:
        order: 3} => order: 3}⏎sweeps:⏎---
        {beta: 0.4, gamma: 0.1, N: 1000} => ⏎  β: 0,4⏎  γ: 1/10⏎  N: 1×10³
        {beta: 0.4, gamma: 0.1, N: 1000} => {beta:0.4,gamma:1e-1,N:01000}
        beta: 0.4 => beta: max(0.4,min(0.1, 7))
        beta: 0.4 => beta: "0,4"
        beta: 0.4 => beta: !!float .4
        {S: 990, I: 10} => {I(0): 10, S(0): N - 10}
        {end: 1, step: 0.5} => {points: [1, 0, 1/2]}
        {end: 1, step: 0.5} => {points: [0,0.5,1]}
        {end: 1, step: 0.5} => {end: &one 1, step: 0.5}⏎format: *one
        {method: dtm, order: 3} => {Order: 3, <<: [{method: dtm, order: 1}, {method: adm}]}
        """)
    void readsAnotherSpellingAlike(String piece, String replacement) {
        assertThat(meaning(read(changed(piece, replacement)))).isEqualTo(meaning(read(SIR)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEachEncodingWithEachLineEnd(String charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            byte[] bytes = ((marked ? "\uFEFF" : "") + SIR.replace("\n", end)).getBytes(Charset.forName(charset));
            Study study = StudyReader.read(Files.write(folder.resolve("a.b.YML"), bytes));
            assertThat(meaning(study)).isEqualTo(meaning(read(SIR)));
            assertThat(study.name()).isEqualTo("a.b");
            assertThat(study.files().get(0).bytes()).isEqualTo(bytes);
        }
    }

    @Test
    void refusesMixedEncodingsAtTheOddCharacter() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), SIR + "notes: ");
        Files.write(file, new byte[] {(byte) 0xE9, 'x'}, java.nio.file.StandardOpenOption.APPEND);
        assertThatThrownBy(() -> StudyReader.read(file)).hasMessageContainingAll("a.yaml:11:8:", "another encoding");
    }

    @Test
    void refusesAnotherCodePage() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), changed("Épidémie", "Эпидемия"), Charset.forName("windows-1251"));
        assertThatThrownBy(() -> StudyReader.read(file)).hasMessageContainingAll("a.yaml:1:8:", "encoding");
    }

    @Test
    void retypesNoName() {
        Study study = read("""
            title: 010
            model: {equations: {NO: -on*NO, null: y*e, y: pi}}
            parameters: {on: 010, e: 1e-3, pi: 4}
            initial: {NO: 1, null: 1, y: 1}
            sets: {1.50: {on: 1}}
            time: {end: 1}
            """);
        assertThat(study.title()).isEqualTo("010");
        assertThat(study.model().states()).containsExactly("NO", "null", "y");
        assertThat(study.base().rates().evaluator().evaluate(0, new double[] {1, 1, 1}))
                .containsExactly(-10, 0.001, 4);
        assertThat(study.sets().keySet()).containsExactly("base", "1.50");
    }

    @Test
    void keepsProseAsTyped() {
        String summary = read(SIR + "summary: |\n  A\u00A0b\tc 😀\n\n      $\\beta$ it's\n  rows: |\n      x\n")
                .summary();
        assertThat(summary).isEqualTo("A\u00A0b\tc 😀\n\n    $\\beta$ it's\nrows: |\n    x");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        end: 0.4, step: 0.1 => 0 0.1 0.2 0.3 0.4
        end: 1, step: 0.3 => 0 0.3 0.6 0.9 1
        end: 1, step: 1/4 => 0 0.25 0.5 0.75 1
        end: 1, step: 1/3 => 0 0.3333333333333333 0.6666666666666666 1
        end: 1, step: 5 => 0 1
        start: -0.1, end: 0.9 => -0.1 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9
        points: [0,5,10] => 0 5 10
        """)
    void spacesRowsInDecimal(String time, String rows) {
        assertThat(read(changed("end: 1, step: 0.5", time)).rows())
                .containsExactly(Arrays.stream(rows.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void carriesASetsChangeThroughToWhatDependsOnIt() {
        Study study = read(changed("S: 990", "S: N - 10") + "sets: {Town: {N: 50, I(0): N/5}}");
        assertThat(study.set("Town").initial()).containsExactly(40, 10);
        assertThat(study.base().initial()).containsExactly(990, 10);
    }

    @Test
    void fillsInASweep() {
        Sweep sweep = read(SIR + "sweeps: {A: {vary: β, values: {from: 0.1, to: 0.4, count: 4}}}")
                .sweeps()
                .get(0);
        assertThat(sweep.vary()).isEqualTo(Input.parameter("beta"));
        assertThat(sweep.values()).containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(sweep.show()).containsExactly("S", "I");
        assertThat(sweep.at()).isEqualTo(1);
    }

    @Test
    void warnsOfAParameterThatNothingUses() {
        assertThat(read(SIR).warnings()).isEmpty();
        assertThat(read(changed("N: 1000", "N: 1000, mu: 1")).warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.render()).startsWith("study.yaml:6:46: nothing uses the parameter mu"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"I²(t)", "I^2(t)", "I^{2}(t)", "I(t)²"})
    void readsAPowerOfAStateAtTheTime(String square) {
        assertThat(meaning(read(changed("gamma*I", "gamma " + square))))
                .isEqualTo(meaning(read(changed("gamma*I", "gamma*I^2"))));
    }

    @Test
    void doubtsTheLetterOfAnExponentOnlyWhereItCouldBeAName() {
        String seir = changed("    I:", "    E: RATE⏎    I:")
                        .replace("I: 10", "I: 10, E: 1E+1")
                        .replace("gamma: 0.1", "gamma: 1E-1")
                + "published: {Eq: {solver: DTM, series: {S: 990 - 3.9E+0t}}}";
        Study study = read(seir.replace("RATE", "0.5E-0.2I + 2E-03I"));
        assertThat(meaning(study)).isEqualTo(meaning(read(seir.replace("RATE", "0.5*E - 0.2*I + 0.002*I"))));
        assertThat(study.warnings()).isEmpty();
        assertThat(read(seir.replace("RATE", "2E-3*I")).warnings()).hasSize(1);
        assertThat(Studies.onlyError(seir.replace("RATE", "2E-3I")).problem()).contains("E is also a declared name");
    }

    @Test
    void splitsASeriesIntoItsTermsAsPrinted() {
        Published.Series series = (Published.Series) read(SIR + """
            published:
              Equation 2:
                solver: DTM
                series:
                  S(t): 990.00 − 3.960t + 1.20×10⁻⁵ t² + ... - t^3/3!
                    + t^(4*beta)/Γ(4*beta + 1)*0.50 + ⋯
                  I: -10 + -2.5E-3*t + O(t^2)
            """).published().get(0);
        assertThat(series.terms().values().stream()
                        .flatMap(List::stream)
                        .map(term -> term.number().text() + " " + ExprPrinter.print(term.factors())))
                .containsExactly(
                        "990.00 1",
                        "-3.960 t",
                        "1.20e-5 t^2",
                        "-1 t^3/6",
                        "0.50 t^(4*beta)/Gamma(4*beta + 1)",
                        "-10 1",
                        "-2.5e-3 t");
    }
}
