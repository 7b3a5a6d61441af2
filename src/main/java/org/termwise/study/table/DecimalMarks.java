package org.termwise.study.table;

import java.util.HashSet;
import java.util.Set;
import org.termwise.study.PrintedNumber;
import org.termwise.study.text.Located;

/** Decides from the other numbers of a table whether {@code 1,234} is about one or about a thousand. */
final class DecimalMarks {
    /** The decimal marks that some number shows for certain. */
    private final Set<Character> certain = new HashSet<>();

    private boolean grouped;

    void observe(CellText number) {
        // Programs write 1.2e-5 with a point in any language.
        boolean fromProgram = number.lastMark() == '.' && !number.exponent().isEmpty();
        if (!number.isAmbiguous() && number.lastMark() != 0 && !fromProgram) {
            certain.add(number.decimalMark());
            grouped |= number.isGrouped();
        }
    }

    PrintedNumber read(CellText number, Located where) {
        if (!number.isAmbiguous()) {
            return number.withDecimalMark(number.lastMark() == 0 ? '.' : number.decimalMark(), where);
        }
        char own = number.lastMark();
        char other = CellText.other(own);
        if (certain.equals(Set.of(own)) || (own == '.' && (certain.isEmpty() || (certain.contains(own) && !grouped)))) {
            return number.withDecimalMark(own, where);
        } else if (grouped && certain.equals(Set.of(other))) {
            return number.withDecimalMark(other, where);
        }
        String text = number.digits();
        throw where.mistake(
                text + " is ambiguous: its " + (own == ',' ? "comma" : "point") + " may mark decimals or thousands",
                "Write " + text.replace(String.valueOf(own), "") + " or " + text.replace(',', '.')
                        + ", and use decimal points without thousands separators in the whole table.");
    }
}
