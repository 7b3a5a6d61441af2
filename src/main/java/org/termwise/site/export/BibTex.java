package org.termwise.site.export;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.termwise.expr.typeset.Escapes;
import org.termwise.site.document.Anchors;
import org.termwise.study.Source;

/** A study's paper as a BibTeX entry. */
final class BibTex {
    private BibTex() {}

    static String of(String studyName, Source source) {
        StringBuilder entry = new StringBuilder(source.journal().isEmpty() ? "@misc{" : "@article{")
                .append(Anchors.of(studyName, source.year()));
        field(entry, "author", source.authors().stream().map(BibTex::author).collect(Collectors.joining(" and ")));
        // The inner braces keep the title's capitals.
        field(entry, "title", source.title().isEmpty() ? "" : "{" + text(source.title()) + "}");
        field(entry, "journal", text(source.journal()));
        field(entry, "year", text(source.year()));
        field(entry, "doi", verbatim(source.doi()));
        field(entry, "url", verbatim(source.url()));
        return entry.append("\n}\n").toString();
    }

    private static void field(StringBuilder entry, String name, String value) {
        if (!value.isEmpty()) {
            entry.append(",\n  ").append(name).append(" = {").append(value).append('}');
        }
    }

    private static String author(String name) {
        return name.toLowerCase(Locale.ROOT).contains(" and ") ? "{" + text(name) + "}" : text(name);
    }

    /** BibTeX counts an escaped brace too, so braces are spelled out. */
    private static String text(String text) {
        return Escapes.tex(text).replace("\\{", "\\textbraceleft{}").replace("\\}", "\\textbraceright{}");
    }

    /** Styles print these fields as they are, so what TeX would act on is percent-encoded. */
    private static String verbatim(String text) {
        return Pattern.compile("[\\\\{}^$\\s]")
                .matcher(text)
                .replaceAll(found -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                found.group().charAt(0)));
    }
}
