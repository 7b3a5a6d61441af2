package org.termwise.site.document;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.termwise.expr.Greek;

/** Makes a name fit for an anchor and a file, on any system. */
public final class Anchors {
    private static final int LONGEST = 60;

    private Anchors() {}

    /** ASCII letters, digits and hyphens: {@code of("table", "Table 3.2")} is {@code table-Table-3-2}. */
    public static String of(String... words) {
        StringBuilder slug = new StringBuilder();
        String text = Normalizer.normalize(String.join(" ", words), Normalizer.Form.NFKD);
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> {
                    if (Character.isLetterOrDigit(c)) {
                        slug.append(
                                c < 128 ? Character.toString(c) : Greek.name(c).orElse(Integer.toHexString(c)));
                    } else if (slug.length() > 0 && slug.charAt(slug.length() - 1) != '-') {
                        slug.append('-');
                    }
                });
        String cut = slug.substring(0, Math.min(slug.length(), LONGEST)).replaceFirst("-$", "");
        return cut.isEmpty() ? "item" : cut;
    }

    /** A relative path as a link's address, with every character that could mean something else percent-encoded. */
    public static String address(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
