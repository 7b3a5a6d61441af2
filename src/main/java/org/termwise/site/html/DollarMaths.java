package org.termwise.site.html;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Takes {@code $…$} and {@code $$…$$} out of Markdown before its stars and underscores can be read as emphasis. */
final class DollarMaths implements InlineContentParserFactory {
    static final class Tex extends CustomNode {
        final String source;
        final boolean displayed;

        Tex(String source, boolean displayed) {
            this.source = source;
            this.displayed = displayed;
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return DollarMaths::parse;
    }

    /** Pandoc's rule keeps "$5 and $10" as money: no space inside single dollars, and no digit after them. */
    private static @Nullable ParsedInline parse(InlineParserState state) {
        Scanner scanner = state.scanner();
        scanner.next();
        boolean displayed = scanner.next('$');
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$' && scanner.peek() != '`') {
            scanner.next('\\');
            scanner.next();
        }
        String source = scanner.getSource(start, scanner.position()).getContent();
        boolean closed = displayed
                ? scanner.next("$$")
                : scanner.next('$') && source.equals(source.strip()) && !Character.isDigit(scanner.peek());
        return closed && !source.isBlank()
                ? ParsedInline.of(new Tex(source, displayed), scanner.position())
                : ParsedInline.none();
    }
}
