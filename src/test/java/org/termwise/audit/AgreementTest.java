package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.expr.Decimals;

class AgreementTest {
    private static Verdict verdict(String printed, double ours, double error) {
        return new Agreement(new BigDecimal(printed), 1e-6).verdict(ours, error);
    }

    @ParameterizedTest
    @CsvSource({
        "0.4820, 0.48204, 0, MATCHES",
        "0.4820, 0.48209, 0, MATCHES",
        "0.4820, 0.48195, 0, MATCHES",
        "0.4820, 0.48194, 0, DIFFERS",
        "0.4820, 0.4821, 0, DIFFERS",
        "0.482, 0.4829, 0, MATCHES",
        "-0.4820, -0.48209, 0, MATCHES",
        "-0.4820, -0.48194, 0, DIFFERS",
        "-0.4820, 0.4820, 0, DIFFERS",
        "0.99999, 1, 0, DIFFERS",
        "0.99999, 1, 2e-16, DIFFERS",
        "0.9999999, 1, 0, CLOSE",
        "0.13, 0.12499999999999999, 0, MATCHES",
        "0.13, 0.12499999999999999, 1e-13, MATCHES",
        "0.12, 0.12500000000000003, 0, MATCHES",
        "0.13, 0.1249999, 0, DIFFERS",
        "0.0000, 9e-5, 0, MATCHES",
        "0.0000, -9e-5, 1e-9, MATCHES",
        "0.0000, 1e-4, 0, DIFFERS",
        "1.20e-5, 1.209e-5, 0, MATCHES",
        "1.20e-5, 1.21e-5, 0, DIFFERS",
        "1e-300, 0, 0, DIFFERS",
        "0.4820, 0.48194, 2e-5, UNDECIDED",
        "0.4820, 0.48204, 1e-4, UNDECIDED",
        "0.4820, 0.5, 0.1, UNDECIDED",
        "0.4820, 0.5, 0.01, DIFFERS",
        "0.4820, 0.4820, Infinity, UNDECIDED",
        "0.4820, NaN, 0, UNDECIDED",
        "1.0000000000, 1.0000001, 1e-9, CLOSE",
        "1.0000000000, 1.0000001, 2e-7, UNDECIDED"
    })
    void judgesAtThePrintedDigits(String printed, double ours, double error, Verdict expected) {
        assertThat(verdict(printed, ours, error)).isEqualTo(expected);
    }

    @Property(tries = 2000, seed = "1")
    void ourValueRoundedOrCutOffMatches(
            @ForAll @LongRange(min = -99_999_999_999_999_999L, max = 99_999_999_999_999_999L) long digits,
            @ForAll @IntRange(min = -40, max = 20) int exponent,
            @ForAll @IntRange(min = 1, max = 20) int kept) {
        double ours = Double.parseDouble(digits + "e" + exponent);
        for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.HALF_UP, RoundingMode.HALF_EVEN)) {
            String printed =
                    Decimals.shortest(ours).round(new MathContext(kept, mode)).toString();
            assertThat(verdict(printed, ours, 0)).as(printed).isEqualTo(Verdict.MATCHES);
        }
    }

    @Test
    void theTrueValueNeverDiffersFromOneWithinItsError() {
        Random random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            double truth = random.nextDouble() * 200 - 100;
            double error = Math.pow(10, -random.nextInt(13));
            double ours = truth + error * (1.98 * random.nextDouble() - 0.99);
            String printed =
                    Papers.print(truth, random.nextInt(13), i % 2 == 0 ? RoundingMode.DOWN : RoundingMode.HALF_UP);
            assertThat(verdict(printed, ours, error)).isIn(Verdict.MATCHES, Verdict.UNDECIDED);
        }
    }
}
