package org.termwise.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Runs;

class MisprintsTest {
    private static Optional<String> slip(String printed, double ours) {
        return Misprints.find(new PrintedNumber(printed), ours, 1e-6, false)
                .map(lead -> lead.explanation().text());
    }

    @ParameterizedTest
    @CsvSource({
        "3.05353476, 3.035534764, 'two swapped digits, 5 and 3'",
        "3.04553476, 3.035534764, 'one digit, 4 in place of 3'",
        "1.191702, 1.917024, 'an added digit, 1'",
        "2145.2435, 22145.24351, 'a dropped digit, 2'",
        "0.351234, 3.051234, 'two swapped digits, 0 and 3'",
        "-3.06187, 3.0618708, its sign",
        "30.7860040, 3.0786004045, a factor of 10",
        "1.2345e-5, 1.23452e-7, a factor of 100",
        "-1.7345e-5, -1.23452e-5, 'one digit, 7 in place of 2'",
        "0.00973530136, 0.009135301346, 'one digit, 7 in place of 1'"
    })
    void namesTheSlip(String printed, double ours, String slip) {
        assertThat(slip(printed, ours).orElseThrow())
                .startsWith(printed + " is our ")
                .endsWith(" but for " + slip + ".");
    }

    @ParameterizedTest
    @CsvSource({"3.0356, 3.0355", "3.0365, 3.0355", "1.21262, 2.22262", "-30.355, 3.0355", "0.0200, 0", "0.0000, 0.0300"
    })
    void findsNoneInTheLastDigitsOrInTwoPlaces(String printed, double ours) {
        assertThat(slip(printed, ours)).isEmpty();
    }

    @Test
    void aSlipPlantedInACorrectTableIsNamed() {
        Runs runs = Papers.runs(Papers.SIR);
        Random random = new Random(3);
        StringBuilder study = new StringBuilder(Papers.SIR + "published:\n");
        for (int table = 0; table < 192; table++) {
            double row = Papers.TIMES[random.nextInt(Papers.TIMES.length)];
            int decimals = 4 + random.nextInt(3);
            int kind = table % 6;
            study.append(Papers.table("T" + table, "tolerance: 1e-9; columns: [t, S]", Papers.TIMES, t -> {
                String right = Papers.round(Papers.value(runs, "base", "reference", "S", t), decimals);
                return t == row ? plant(right, kind, random) : right;
            }));
        }
        List<Cell> differing = Papers.audit(study.toString()).cells().stream()
                .filter(cell -> cell.verdict() == Verdict.DIFFERS)
                .toList();
        assertThat(differing)
                .hasSizeGreaterThan(160)
                .allSatisfy(cell -> assertThat(cell.explanations())
                        .as("%s for %s", cell.printed(), cell.computed())
                        .extracting(Explanation::kind)
                        .contains(Explanation.Kind.MISPRINT));
    }

    /** One slip among the decimals before the last two, or none where it would equally be a slip in those two. */
    private static String plant(String right, int kind, Random random) {
        int at = 2 + random.nextInt(right.length() - 4);
        char other = (char) ('0' + (right.charAt(at) - '0' + 1 + random.nextInt(9)) % 10);
        StringBuilder text = new StringBuilder(right);
        return switch (kind) {
            case 0 -> text.replace(at, at + 1, String.valueOf(other)).toString();
            case 1 -> text.insert(at, other).toString();
            case 2 ->
                right.charAt(at) == right.charAt(at + 1)
                        ? right
                        : text.deleteCharAt(at).toString();
            case 3 -> text.deleteCharAt(at).insert(at + 1, right.charAt(at)).toString();
            case 4 -> "-" + right;
            default ->
                new BigDecimal(right)
                        .movePointRight(random.nextBoolean() ? 1 : -2)
                        .toPlainString();
        };
    }
}
