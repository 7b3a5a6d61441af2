package org.termwise.study.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.study.StudyException;

/** Turns the bytes that an editor or a spreadsheet saved into text. */
public final class Encodings {
    private static final String SAVE_AGAIN = "Save the file as plain text in UTF-8.";

    /** How UTF-8 for é, β and − looks when read one byte at a time. */
    private static final Pattern UTF_8_BYTES =
            Pattern.compile("[\\xC2\\xC3\\xCE\\xCF][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

    /** Cyrillic, Greek or Chinese text, read as Windows-1252: an unassigned byte, or an unbroken run of accents. */
    private static final Pattern OTHER_CODE_PAGE =
            Pattern.compile("\\uFFFD|(?=.{0,3}[À-ÖØ-öø-ÿ])[^\\x00-\\x7F\\xA0]{4}");

    private Encodings() {}

    /** The text of any file of a collection; a {@link StudyException} if it is not text. */
    public static String text(String file, byte[] bytes) {
        try {
            return decode(file, bytes).text();
        } catch (Mistake mistake) {
            throw new StudyException(mistake.diagnostics());
        }
    }

    public static SourceText decode(String file, byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        Charset charset = unicodeForm(raw);
        try {
            return checked(
                    file, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)
                    || UTF_8_BYTES.matcher(raw).find()) {
                SourceText damaged = checked(file, new String(bytes, charset));
                throw damaged.at(damaged.text().indexOf('\uFFFD'))
                        .mistake(
                                "the file seems to be in " + charset.name()
                                        + ", but this character is in another encoding",
                                "Type the character again. " + SAVE_AGAIN);
            }
            SourceText western = checked(file, new String(bytes, Charset.forName("windows-1252")));
            Matcher foreign = OTHER_CODE_PAGE.matcher(western.text());
            if (foreign.find()) {
                throw western.at(foreign.start())
                        .mistake("the file's encoding is not UTF-8, UTF-16 or Windows-1252", SAVE_AGAIN);
            }
            return western;
        }
    }

    /** By the byte-order mark, or else by the zero bytes of ASCII characters. */
    private static Charset unicodeForm(String raw) {
        if (raw.startsWith("\u00FF\u00FE\0\0") || raw.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        } else if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int at = raw.indexOf(0); at >= 0; at = raw.indexOf(0, at + 1)) {
            zeros[at % 2]++;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= raw.length() / 4) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Refuses what is not text. The end-of-file mark of old Windows programs is dropped. */
    private static SourceText checked(String file, String typed) {
        SourceText source =
                new SourceText(file, typed.endsWith("\u001A") ? typed.substring(0, typed.length() - 1) : typed);
        String text = source.text();
        if (text.startsWith("PK\3\4") || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
            throw source.at(0)
                    .mistake(
                            "this is a document or a workbook, not plain text",
                            SAVE_AGAIN + " For a table, choose CSV.");
        }
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((Character.isISOControl(c) && c != '\n' && c != '\t') || c >= 0xFFFE) {
                throw source.at(at)
                        .mistake(
                                String.format(Locale.ROOT, "the control character U+%04X is not text", (int) c),
                                "If it was pasted from a PDF, it may stand for a minus sign or a Greek letter: type"
                                        + " that again. "
                                        + SAVE_AGAIN);
            }
        }
        return source;
    }
}
