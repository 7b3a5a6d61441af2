package org.termwise.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a collection says of itself on its index. Either part may be empty. */
public record Introduction(String title, String markdown) {
    private static final Pattern TITLE = Pattern.compile("\\A\\s*#[ \\t]+(.+?)[ \\t#]*(?:\\R|\\z)");

    /** From the text of {@code index.md}: a heading on its first line is the title. */
    public static Introduction of(String markdown) {
        Matcher heading = TITLE.matcher(markdown);
        return heading.find()
                ? new Introduction(heading.group(1), markdown.substring(heading.end()))
                : new Introduction("", markdown);
    }
}
