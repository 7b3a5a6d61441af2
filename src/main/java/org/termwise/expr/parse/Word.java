package org.termwise.expr.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.termwise.expr.Greek;

/**
 * A run of letters, digits and subscripts, spelled out in the one way that names are kept: {@code γ₁}, {@code
 * \gamma_{1}} and {@code gamma_1} are the same word.
 *
 * @param pieces the word, cut wherever the typing shows that one symbol ends: {@code β₁S} is {@code beta_1}, {@code S}
 * @param end the index after the word
 */
public record Word(List<Piece> pieces, int end) {
    /** One symbol, and the index at which it starts. */
    public record Piece(String name, int offset) {}

    /** The name that the whole text spells, if it is one word. */
    public static Optional<String> spelled(String text) {
        String bare = Glyphs.strip(text.replace("$", ""));
        if (!startsAt(bare, 0)) {
            return Optional.empty();
        }
        Word word = at(bare, 0);
        return word.end == bare.length() ? Optional.of(word.name()) : Optional.empty();
    }

    static boolean startsAt(String text, int index) {
        return isLetter(text, index) || (text.startsWith("\\", index) && isLetter(text, index + 1));
    }

    /** Reads the word that {@linkplain #startsAt starts} at an index. */
    static Word at(String text, int index) {
        return new Scanner(text, index).word();
    }

    String name() {
        return pieces.stream().map(Piece::name).collect(Collectors.joining());
    }

    private static boolean isLetter(String text, int index) {
        if (index >= text.length()) {
            return false;
        }
        int c = text.codePointAt(index);
        return c == '∆' || (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER);
    }

    private static final class Scanner {
        private final String text;
        private int at;

        Scanner(String text, int at) {
            this.text = text;
            this.at = at;
        }

        Word word() {
            List<Piece> pieces = new ArrayList<>();
            do {
                int start = at;
                pieces.add(new Piece(symbol() + digits() + subscripts(), start));
            } while (isLetter(text, at));
            return new Word(pieces, at);
        }

        /** A LaTeX command, one Greek letter, or a run of other letters and digits. */
        private String symbol() {
            boolean command = peek() == '\\';
            if (command) {
                at++;
            }
            if (greek().isPresent()) {
                return letter();
            }
            StringBuilder symbol = new StringBuilder();
            while (isLetter(text, at) && greek().isEmpty()) {
                symbol.append(letter()).append(command ? "" : digits());
            }
            return symbol.toString();
        }

        private String subscripts() {
            StringBuilder all = new StringBuilder();
            for (String one = subscript(); !one.isEmpty(); one = subscript()) {
                all.append('_').append(one);
            }
            return all.toString();
        }

        /** One subscript; if there is none, the position stays. */
        private String subscript() {
            int start = at;
            StringBuilder subscript = new StringBuilder();
            while (Glyphs.fromSubscript(peek()) != 0) {
                subscript.append(Glyphs.fromSubscript(text.charAt(at++)));
            }
            if (at == start && peek() == '_') {
                at++;
                subscript.append(peek() == '{' ? braced() : bareSubscript());
            }
            if (subscript.isEmpty()) {
                at = start;
            }
            return subscript.toString();
        }

        /** A Greek letter may open a subscript, but a later one is the next symbol: {@code S_hβ}. */
        private String bareSubscript() {
            StringBuilder subscript = new StringBuilder(digits());
            if (subscript.isEmpty() ? startsAt(text, at) : isLetter(text, at) && greek().isEmpty()) {
                subscript.append(symbol()).append(digits());
            }
            return subscript.toString();
        }

        private String braced() {
            StringBuilder subscript = new StringBuilder();
            at++;
            while (startsAt(text, at) || Glyphs.isDigit(peek()) || peek() == '_') {
                subscript.append(startsAt(text, at) ? symbol() : text.substring(at, ++at));
            }
            boolean closed = peek() == '}';
            at++;
            return closed ? subscript.toString() : "";
        }

        private String digits() {
            int start = at;
            while (Glyphs.isDigit(peek())) {
                at++;
            }
            return text.substring(start, at);
        }

        private String letter() {
            String letter = greek().orElseGet(this::upright);
            at += Character.charCount(text.codePointAt(at));
            return letter;
        }

        private Optional<String> greek() {
            if (peek() < 0x80) {
                return Optional.empty();
            } else if (peek() == 'ℓ') {
                return Optional.of("ell");
            }
            return Greek.name(text.codePointAt(at))
                    .or(() -> Greek.name(upright().codePointAt(0)));
        }

        /** A PDF gives 𝑆 and 𝛽 from the mathematical alphabets, and the micro sign for μ. */
        private String upright() {
            int c = text.codePointAt(at);
            String letter = c == '∆' ? "Δ" : Character.toString(c);
            return c < 0x80 ? letter : Normalizer.normalize(letter, Normalizer.Form.NFKC);
        }

        private char peek() {
            return at < text.length() ? text.charAt(at) : 0;
        }
    }
}
