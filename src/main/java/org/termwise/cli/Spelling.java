package org.termwise.cli;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.termwise.expr.Greek;

/** Makes text fit to print: without control codes, and with {@code beta} for β where the console has no Greek. */
final class Spelling {
    private static final Pattern CARET = Pattern.compile(" *\\^");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SIGNS = "−–—×·‘’“”≈\u202f";
    private static final String PLAIN_SIGNS = "---x*''\"\"~ ";

    private final CharsetEncoder encoder;

    Spelling(Charset charset) {
        encoder = charset.newEncoder();
    }

    /** A line with just a caret still points at the same letter of the line above. */
    List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        String above = "";
        for (String line : text.split("\r?\n", -1)) {
            boolean caret = CARET.matcher(line).matches() && line.length() <= above.length() + 1;
            lines.add(
                    caret
                            ? " "
                                            .repeat(spell(above.substring(0, line.length() - 1))
                                                    .length()) + "^"
                            : spell(line));
            above = line;
        }
        return lines;
    }

    private String spell(String line) {
        StringBuilder spelled = new StringBuilder();
        // Many code pages have ² but not ⁻, and an exponent must not be half raised.
        boolean raises = encoder.canEncode(SUPERSCRIPTS);
        boolean inExponent = false;
        for (int letter : line.codePoints().toArray()) {
            boolean exponent = !raises && SUPERSCRIPTS.indexOf(letter) >= 0;
            if (exponent) {
                spelled.append(inExponent ? "" : "^").append("0123456789+-".charAt(SUPERSCRIPTS.indexOf(letter)));
            } else {
                spelled.append(spell(letter));
            }
            inExponent = exponent;
        }
        return spelled.toString();
    }

    private String spell(int letter) {
        String text = Character.toString(letter);
        if (Character.isISOControl(letter)) {
            return " ";
        }
        if (letter < 128 || encoder.canEncode(text)) {
            return text;
        }
        if (SIGNS.indexOf(letter) >= 0) {
            return String.valueOf(PLAIN_SIGNS.charAt(SIGNS.indexOf(letter)));
        }
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return Greek.name(letter).orElse(encoder.canEncode(bare) ? bare : "?");
    }
}
