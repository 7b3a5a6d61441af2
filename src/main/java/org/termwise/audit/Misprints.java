package org.termwise.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.termwise.expr.Decimals;
import org.termwise.expr.typeset.Digits;
import org.termwise.study.PrintedNumber;

/** Looks for one slip of the pen between our value and a printed number. */
final class Misprints {
    /** The last digits must be intact: they are the evidence that the rest is a slip and not another number. */
    private static final int INTACT = 2;

    /** Several kinds of slip are tried, each with its own chance to fit. */
    private static final double TRIES = 5;

    /** An added or dropped digit usually shows in the length. One that does not needs this much more evidence. */
    private static final double UNSEEN = 4;

    /** The share of wrong numbers that have the wrong sign and the right power of ten. */
    private static final double WRONG_SIGN = 0.1;

    /** Beyond this many powers of ten apart, no digit was mistyped. */
    private static final int FARTHEST = 20;

    private final PrintedNumber printed;
    private final double ours;
    private final double tolerance;
    private final double lengthTries;
    private final List<Lead> leads = new ArrayList<>();

    /** The printed number without its sign and its power of ten. */
    private final String mantissa;

    private final int exponent;

    private Misprints(PrintedNumber printed, double ours, double tolerance, boolean usualLength) {
        this.printed = printed;
        this.ours = ours;
        this.tolerance = tolerance;
        lengthTries = usualLength ? TRIES * UNSEEN : TRIES;
        Digits digits = Digits.parse(printed.text());
        mantissa = new BigDecimal(digits.mantissa()).abs().toPlainString();
        exponent = digits.exponent().orElse(0);
    }

    /**
     * The slip that is least likely to fit by luck, if any fits.
     *
     * @param usualLength whether the number has as many decimals as others in its column
     */
    static Optional<Lead> find(PrintedNumber printed, double ours, double tolerance, boolean usualLength) {
        double ratio = ours / printed.value();
        if (ratio == 0 || !Double.isFinite(ratio)) {
            return Optional.empty();
        }
        Misprints search = new Misprints(printed, ours, tolerance, usualLength);
        if (ratio < 0) {
            search.tryWhole(printed.decimal().negate(), "its sign", WRONG_SIGN);
        } else {
            int power = (int) Math.round(StrictMath.log10(ratio));
            String factor = Decimals.text(StrictMath.pow(10, Math.abs(power)), 1);
            search.tryWhole(printed.decimal().scaleByPowerOfTen(power), "a factor of " + factor, 1);
            if (Math.abs(power) <= FARTHEST) {
                search.spellings().forEach(search::tryDigits);
            }
        }
        return search.leads.stream().min(Comparator.comparingDouble(Lead::chance));
    }

    private void tryWhole(BigDecimal corrected, String slip, double share) {
        Agreement agreement = new Agreement(corrected, tolerance);
        if (agreement.agrees(ours)) {
            // Leading digits fall evenly in the logarithm (Benford).
            add(slip, share * agreement.window(ours) / (Math.abs(ours) * StrictMath.log(10)));
        }
    }

    /** Ours as the paper could have meant to print it: cut off, or rounded to a digit fewer, as many or one more. */
    private Set<String> spellings() {
        BigDecimal size = Decimals.shortest(Math.abs(ours)).scaleByPowerOfTen(-exponent);
        int decimals = new BigDecimal(mantissa).scale();
        Set<String> spellings = new LinkedHashSet<>();
        spellings.add(size.setScale(decimals + 1, RoundingMode.DOWN).toPlainString());
        for (int scale = Math.max(0, decimals - 1); scale <= decimals + 1; scale++) {
            spellings.add(size.setScale(scale, RoundingMode.HALF_UP).toPlainString());
        }
        return spellings;
    }

    /** A single slip lies where the two spellings first part. */
    private void tryDigits(String meant) {
        int at = Arrays.mismatch(mantissa.toCharArray(), meant.toCharArray());
        if (at < 0 || at >= Math.min(mantissa.length(), meant.length())) {
            return;
        }
        String before = mantissa.substring(0, at);
        String after = mantissa.substring(at + 1);
        char typed = mantissa.charAt(at);
        char right = meant.charAt(at);
        if (typed != '.' && right != '.') {
            tryEdit(before + right, after, "one digit, " + typed + " in place of " + right, TRIES);
            String point = after.startsWith(".") ? "." : "";
            if (after.startsWith(point + right)) {
                String swapped = point + typed + after.substring(point.length() + 1);
                tryEdit(before + right, swapped, "two swapped digits, " + typed + " and " + right, TRIES);
            }
        }
        if (typed != '.') {
            tryEdit(before, after, "an added digit, " + typed, lengthTries);
        }
        if (right != '.') {
            tryEdit(before + right, typed + after, "a dropped digit, " + right, lengthTries);
        }
    }

    /** Tries the digits {@code head + tail}, of which the tail was not taken from our value. */
    private void tryEdit(String head, String tail, String slip, double tries) {
        int intact = tail.replace(".", "").length();
        if (intact < INTACT) {
            return;
        }
        BigDecimal size = new BigDecimal(head + tail).scaleByPowerOfTen(exponent);
        Agreement agreement = new Agreement(size, tolerance);
        if (size.signum() != 0 && agreement.agrees(Math.abs(ours))) {
            double range = size.ulp().scaleByPowerOfTen(intact).doubleValue();
            add(slip, tries * agreement.window(Math.abs(ours)) / range);
        }
    }

    private void add(String slip, double chance) {
        String text = printed.text() + " is our " + Lead.beside(printed, ours) + " but for " + slip + ".";
        leads.add(new Lead(Explanation.Kind.MISPRINT, "", text, Math.min(1, chance)));
    }
}
