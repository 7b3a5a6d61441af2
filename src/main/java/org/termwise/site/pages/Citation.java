package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.study.Source;

/** A study's paper, as a reference. */
public final class Citation {
    private static final Pattern DOI = Pattern.compile("(?i)(?:https?://(?:dx\\.)?doi\\.org/|doi:\\s*)?(10\\.\\S+)");
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://\\S+");

    private Citation() {}

    /** Authors, year, title and journal, with a link where there is a DOI or a web address. */
    public static Prose full(Source source) {
        String authors = ProseWriter.PLAIN.write(
                Prose.list(source.authors().stream().map(Prose::text).toList()));
        List<Prose> parts = new ArrayList<>();
        Stream.of(withYear(authors, source), source.title(), source.journal())
                .filter(part -> !part.isEmpty())
                .forEach(part -> parts.add(Prose.text(part.matches(".*[.?!]") ? part : part + ".")));
        Matcher doi = DOI.matcher(source.doi());
        parts.add(
                doi.matches()
                        ? Prose.link(
                                Prose.text("doi:" + doi.group(1)), "https://doi.org/" + Anchors.address(doi.group(1)))
                        : Prose.text(source.doi()));
        Prose url = Prose.text(source.url());
        parts.add(WEB_ADDRESS.matcher(source.url()).matches() ? Prose.link(url, source.url()) : url);
        return Prose.join(" ", parts);
    }

    /** "Noether et al. (2024), Journal", for the index. */
    static String brief(Source source) {
        List<String> authors = source.authors();
        String who = withYear(authors.size() > 2 ? authors.get(0) + " et al." : String.join(" and ", authors), source);
        return Stream.of(who, source.journal().isEmpty() ? source.title() : source.journal())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String withYear(String authors, Source source) {
        return authors.isEmpty() || source.year().isEmpty()
                ? authors + source.year()
                : authors + " (" + source.year() + ")";
    }
}
