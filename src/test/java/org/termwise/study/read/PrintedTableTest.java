package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termwise.study.read.Studies.atCaret;
import static org.termwise.study.read.Studies.onlyError;
import static org.termwise.study.read.Studies.read;
import static org.termwise.study.read.Studies.rows;
import static org.termwise.study.read.Studies.withTable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.study.Diagnostic;
import org.termwise.study.Published;
import org.termwise.study.Study;

/** In the cases, ⏎ is a line end and ⇥ a tab. */
class PrintedTableTest {
    private static final String COLUMNS = "t, DTM, error%(DTM)";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 990.00 -⏎0.5 -1.234 1.20e-5",
                "   t     DTM  error⏎ 0    990.00   —⏎⏎0.5  −1.234  1.20 × 10⁻⁵ %",
                "0⇥990.00⇥⏎0.5⇥-1.234⇥1.20E-5",
                "0⇥⇥990.00⇥⇥n/a⏎0.5 -1.234⇥1.20×10−5",
                "Table 1: values, at 3 times⏎t,DTM,error⏎0,990.00,⏎,,⏎0.5,-1.234,1.20e-5",
                "0, 990.00, -⏎0.5, -1.234, 1.20x10^-5",
                "\"0\",\"990,00\",\"\"⏎\"0,5\",\"-1,234\",\"1,20E-5\"",
                "sep=;⏎;t;DTM;error;⏎;0;990,00;-;⏎;0,5;-1,234;1,20e-5;",
                "0 990,00 –⏎0,5 -1,234 1,20e-5",
                "0, 990,00, -⏎0,5, -1,234, 1,20e-5",
                "0\u00A0990·00\u00A0-⏎0·5\u2009–1·234\u20091·20·10⁻⁵",
                "| t | DTM | error |⏎|--:|:--|---|⏎| 0 | **990.00** | |⏎| 0.5 | -1.234 | 1.20e-5% |",
                "+---+---+⏎0|990.00|⏎=====⏎0.5|-1.234|1.20*10^(-5)⏎Source: the authors",
                "0 & 990{,}00 & \\\\ 0{,}5 & $-$1{,}234 & \\num{1,20e-5} \\\\",
                "⏎t DTM error⏎0 990.00 -⏎t RK4 error⏎0.5 -1.234 1.20 × 10 −5⏎Page 12",
                "t h=0.01 h=0.001⏎0 990.00 -⏎0.5 -1.234 1.20(−5)",
                "0 990.00 -⏎0.5 $-$1.234 1.20 $\\times$ $10^{-5}$",
                "$0$ $990.00$ -⏎0.5 -1.234 1.20 \\times 10^{-5}"
            })
    void readsEachLayoutAlike(String table) {
        Study study = read(withTable(COLUMNS, table));
        assertThat(rows(study)).isEqualTo("0 990.00 _; 0.5 -1.234 1.20e-5");
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void readsAWholeLatexTable() {
        readsEachLayoutAlike("""
            \\begin{tabular}{|c|p{2cm}|c|} \\toprule
            $t$ & DTM & error \\\\ \\cmidrule(lr){2-3}
            0 & \\textbf{990.00} & -- \\\\[2pt] % first
            \\hline 0.5 & $-1.234$ & $1.20 \\times 10^{-5}$\\,\\% \\\\
            \\end{tabular}
            """);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        0 1,234.50 2,345⏎1 1,234,567 0 => 0 1234.50 2345; 1 1234567 0
        0;1.234,50;2.345 => 0 1234.50 2345
        0;16 153,085 0;0,123 456 => 0 16153.0850 0.123456
        0,5;1,234;1.2e-5 => 0.5 1.234 1.2e-5
        0,1,234 => 0 1 234
        0 .50 10^{-5} => 0 .50 1e-5
        0⇥1⇥2⏎1⇥⇥3⏎2⇥4⇥ => 0 1 2; 1 _ 3; 2 4 _
        """)
    void keepsThePrintedDigits(String table, String rows) {
        assertThat(rows(read(withTable(COLUMNS, table)))).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        0 1 2⏎1 2⏎2 3 4 => 17 => 1 2 => this row has 2 cells
        0 1⏎1 2 3 => 16 => 0 1 => this row has 2 cells
        0 1 2⏎1 2 3 4 => 17 => 4 => this row has 4 cells
        0,5 1,5 2⏎0,75⏎1 2 3 => 17 => 0,75 => this row has 1 cell
        0,5 110,266 => 16 => 0,5 => this row has 2 cells
        0,5,1,25,0,1 => 16 => 25 => not by commas
        0 1 2⏎1;2;3e-4⏎2 3 4 => 17 => 1;2 => this row has 1 cell
        0 1O.5 2 => 16 => 1O.5 => not a number
        0 \u00AD1 2 => 16 => \u00AD1 => not a number
        O.5 1 2⏎1 2 3 => 16 => O.5 => not with a value of t
        0;1;2⏎;2;3 => 17 => ;2 => not with a value of t
        0 1 2⏎Mean 2 3 => 17 => Mean => row of means
        0;1,234;2 => 16 => 1,234 => ambiguous
        0.5 1,234 2 => 16 => 1,234 => ambiguous
        0,5;1.234;2 => 16 => 1.234 => ambiguous
        0;1.2×105;2 => 16 => 1.2× => not a number
        5% 1 2 => 16 => 5% => without %
        0 diverges -⏎1 2 3 => 16 => diverges => not a number
        0 1e999 2 => 16 => 1e999 => limit
        -1 1 2 => 16 => -1 => before the start
        t DTM error => 16 => t DTM => no row of numbers
        error DTM t⏎0 1 2 => 16 => error => another order
        0,1,2,checked => 16 => checked => this row has 4 cells
        0 1 2⏎set: Other => 17 => set => indented like a row
        """)
    void refusesOnTheRowsOwnLine(String table, int line, String atCaret, String message) {
        Diagnostic error = onlyError(withTable(COLUMNS, table));
        assertThat(error.problem() + " " + error.advice()).contains(message);
        assertThat(error.line()).isEqualTo(line);
        assertThat(atCaret(error)).startsWith(atCaret);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t 0.5 0.7⏎0 1 2",
                "0 1 2⏎alpha = 0.7⏎1 2 3",
                "# 0 1 2⏎1 2 3",
                "#DIV/0!,990.0000,1.25⏎1,2,3",
                "0 1 2⏎Mean 0.0034",
                "0 1 2⏎Largest relative error 0.1 0.2",
                "0 5% 2⏎1 6% 3",
                "3 Results⏎0 1 2"
            })
    void warnsOfWhatItPassesOver(String table) {
        assertThat(read(withTable(COLUMNS, table)).warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "", "|-"})
    void keepsTheLinesThatYamlWouldFold(String style) {
        assertThat(rows(read(withTable("t, DTM", "0 1⏎1 2").replace("rows: |", "rows: " + style))))
                .isEqualTo("0 1; 1 2");
    }

    @Test
    void readsEveryKindOfColumn() {
        Study study =
                read(withTable("Time, Reference, I, I@DTM, skip, error(I @ DTM), Error%(DTM)", "0 1 2 3 n.s. 4 5"));
        assertThat(rows(study)).isEqualTo("0 1 2 3 4 5");
        assertThat(((Published.Table) study.published().get(0)).columns())
                .containsExactly(
                        new Published.Column("S", "reference", Published.Measure.VALUE),
                        new Published.Column("I", "reference", Published.Measure.VALUE),
                        new Published.Column("I", "DTM", Published.Measure.VALUE),
                        new Published.Column("I", "DTM", Published.Measure.ABSOLUTE_ERROR),
                        new Published.Column("S", "DTM", Published.Measure.PERCENT_ERROR));
    }
}
