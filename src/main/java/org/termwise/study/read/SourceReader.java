package org.termwise.study.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.termwise.study.Source;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** Reads {@code source}. */
final class SourceReader {
    private static final Pattern DOI_PREFIX = Pattern.compile("(?i)^(?:(?:https?://)?(?:dx\\.)?doi\\.org/|doi: ?)");

    private SourceReader() {}

    static Optional<Source> read(Node node, Mistakes mistakes) {
        if (Nodes.isBlank(node)) {
            return Optional.empty();
        }
        Fields fields = new Fields(node, node, Section.SOURCE, mistakes);
        Function<String, String> line =
                key -> fields.optional(key, "", Nodes::line).orElse("");
        return Optional.of(new Source(
                fields.optional("authors", List.<String>of(), list -> mistakes.all(Nodes.items(list), Nodes::line))
                        .orElse(List.of()),
                line.apply("title"),
                line.apply("journal"),
                line.apply("year"),
                DOI_PREFIX.matcher(line.apply("doi")).replaceFirst(""),
                fields.optional("url", "", url -> webAddress(url, mistakes)).orElse("")));
    }

    private static String webAddress(Node node, Mistakes mistakes) {
        String url = Nodes.line(node);
        if (url.isEmpty() || url.matches("(?i)https?://.+")) {
            return url;
        }
        mistakes.warn(node, "this is not a web address, so it is left out", "Start it with https://.");
        return "";
    }
}
