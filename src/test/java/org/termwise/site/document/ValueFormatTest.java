package org.termwise.site.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.expr.typeset.Digits;

class ValueFormatTest {
    @ParameterizedTest
    @CsvSource({
        "221.92213, 221.92213, 221.92213|",
        "221.92987, 221.92213, 221.92|987",
        "0.9999998, 1.0000001, 0.999999|8",
        "-3.25, 3.25, |-3.2500000",
        "1.50000001, 1.5, 1.5000000|",
        "2e9, 1.5, |2.0000000"
    })
    void setsApartTheDigitsThatTheErrorReaches(double value, double reference, String expected) {
        Cell.Value cell = new Cell.Value(value, reference);
        ValueFormat format = ValueFormat.of(new Table("t", Prose.EMPTY, List.of(), List.of(List.of(cell))));
        Digits shown = format.digits(value);
        assertThat(new StringBuilder(shown.mantissa()).insert(format.agreeing(cell, shown), '|'))
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "221.1929, 221.204471, 221.20447",
        "-1.0565e-5, 2.64591e-5, 2.64591e-5",
        "0.000, 3.21e-9, 3.21e-9",
        "12, 11.56, 11.6"
    })
    void ourValueFollowsTheNotationOfThePrintedOne(String printed, double computed, String expected) {
        assertThat(new Cell.Judged(printed, "differs", computed, "").ours().ascii())
                .isEqualTo(expected);
    }
}
