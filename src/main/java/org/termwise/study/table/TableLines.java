package org.termwise.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.parse.Glyphs;
import org.termwise.study.text.Limits;
import org.termwise.study.yaml.Node;

/** Cuts pasted text into the lines that may be rows, without rules and LaTeX scaffolding. */
final class TableLines {
    private static final Pattern SCAFFOLDING =
            Pattern.compile("\\\\(?:hline|[a-z]{3,6}rule|cline|addlinespace|noalign|centering|rowcolor)(?:\\[[^\\]\\n"
                    + "]{0,20}]|\\([lr]{1,2}\\))?(?:\\{[^}\\n"
                    + "]{0,40}})?|\\\\(?:begin|end)\\{[^&\\n"
                    + "]{0,200}?(?=\\s|$)");
    private static final Pattern LINE_END =
            Pattern.compile("\\n|(?:\\\\\\\\|\\\\tabularnewline)(?:\\[[^\\]\\n]{0,20}])?");

    /** The decimal point of The Lancet, unless it multiplies by a power of ten. */
    private static final Pattern RAISED_POINT = Pattern.compile("(?<=\\d)[·⋅](?=\\d)(?!10 ?[-−–^⁻⁺⁰¹²³⁴-⁹])");

    private static final Pattern KEY = Pattern.compile("(?i)\\s*+(set|at|of|tolerance|columns|file): .*");

    private TableLines() {}

    /** Each line keeps its length and its tabs, but has plain signs and spaces. */
    static List<Node.Scalar> of(Node.Scalar table) {
        char[] plain = Glyphs.plain(RAISED_POINT.matcher(table.text()).replaceAll("."))
                .replace('│', '|')
                .toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = Glyphs.isSpace(plain[i]) && plain[i] != '\t' && plain[i] != '\n' ? ' ' : plain[i];
        }
        String text = SCAFFOLDING
                        .matcher(new String(plain))
                        .replaceAll(found -> " ".repeat(found.group().length())) + "\n";
        List<Node.Scalar> lines = new ArrayList<>();
        Matcher end = LINE_END.matcher(text);
        for (int from = 0; end.find(); from = end.end()) {
            String line = text.substring(from, end.start());
            if (line.chars().anyMatch(Character::isLetterOrDigit)) {
                Limits.LINE_LENGTH.check(line.length(), table.at(from), "Put each row on its own line.");
                Limits.TABLE_LINES.check(lines.size() + 1, table.at(from), "Check a part of the table.");
                int indent = line.length() - line.stripLeading().length();
                Matcher key = KEY.matcher(line);
                if (table.style() != Node.Scalar.PLAIN && key.matches()) {
                    throw table.at(from + indent)
                            .mistake(
                                    "the key '" + key.group(1) + "' is indented like a row of the table",
                                    "Line it up with 'rows'.");
                }
                lines.add(new Node.Scalar(
                        table.at(from + indent),
                        line,
                        Arrays.copyOfRange(table.offsets(), from, end.start()),
                        table.style()));
            }
        }
        return lines;
    }
}
