package org.termwise.study.yaml;

import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Place;
import org.termwise.study.text.SourceText;
import tools.jackson.core.JacksonException;

/** Says what a YAML syntax error means to someone who has never read the YAML specification. */
final class YamlAdvice {
    static final String BACKSLASH = "between double quotes, YAML takes a backslash for the start of an escape";
    static final String SINGLE_QUOTES = "Use single quotes ('...') around text with a backslash.";
    static final String QUOTE_IT = "Put the whole value in single quotes, as in S: '[a + b]*S'.";

    private YamlAdvice() {}

    static Mistake explain(JacksonException failure, SourceText source, int lastToken) {
        if (!(failure.getCause() instanceof MarkedYamlEngineException error)) {
            return source.at(lastToken)
                    .mistake("YAML cannot read a key or a value here", "A key is plain text. " + QUOTE_IT);
        }
        Place at = source.at(error.getProblemMark().map(Mark::getIndex).orElse(lastToken));
        Place context = source.at(error.getContextMark().map(Mark::getIndex).orElse(at.offset()));
        String said = error.getContext() + ": " + error.getProblem();
        String line = source.lineAt(at.offset());
        int tab =
                line.substring(0, line.length() - line.stripLeading().length()).indexOf('\t');
        if (tab >= 0) {
            return source.at(source.lineStart(at.offset()) + tab)
                    .mistake(
                            "a tab in the indentation",
                            "YAML is indented with spaces. Replace each tab, with two spaces for each level.");
        } else if (line.startsWith("```")) {
            return at.mistake("a code fence is not part of a study", "Remove the lines that start with ```.");
        } else if (said.contains("escape")) {
            return at.mistake(BACKSLASH, SINGLE_QUOTES);
        } else if (said.contains("quoted scalar")) {
            return context.mistake(
                    "this quotation mark is never closed",
                    "Close it. Inside single quotes, write an apostrophe twice.");
        } else if (said.contains("flow mapping") || said.contains("flow sequence")) {
            return inBrackets(at, context, said.contains("flow mapping") ? "{}" : "[]");
        } else if (said.contains("simple key")) {
            return withoutKey(context);
        } else if (said.contains("mapping values are not allowed")) {
            return secondColon(at, source.at(lastToken));
        } else if (said.contains("sequence entries are not allowed")) {
            return at.mistake(
                    "YAML takes '- ' for the start of a list",
                    "Remove the space after the minus sign, as in S: -beta*S*I.");
        }
        return misplaced(at, line, error.getProblem());
    }

    private static Mistake inBrackets(Place at, Place open, String pair) {
        String advice = "Separate the entries with commas and end with '" + pair.charAt(1)
                + "'. Put a value that holds a colon or [ ] { } in single quotes.";
        if (at.line() > open.line() && open.source().lineAt(open.offset()).indexOf(pair.charAt(1)) < 0) {
            return open.mistake(
                    "this '" + pair.charAt(0) + "' is not closed, or a comma is missing by line " + at.line(), advice);
        }
        return at.mistake("a comma or '" + pair.charAt(1) + "' is missing before this", advice);
    }

    private static Mistake secondColon(Place at, Place before) {
        String line = at.source().lineAt(at.offset());
        if (at.source().lineStart(at.offset()) + line.indexOf(": ") < at.offset() && line.contains(": ")) {
            return at.mistake(
                    "YAML takes this second colon for the end of another key",
                    "Put the whole value in single quotes, or give each key a line.");
        }
        if (!before.source().lineAt(before.offset()).contains(": ")) {
            return withoutKey(before);
        }
        return at.source()
                .at(at.source().lineStart(at.offset())
                        + line.length()
                        - line.stripLeading().length())
                .mistake("this key does not line up with the one above", "Indent the keys of one section alike.");
    }

    private static Mistake withoutKey(Place line) {
        return line.mistake(
                "this line is not of the form 'key: value'",
                "Put a colon and a space after the key. If the line continues the one above, indent it further.");
    }

    private static Mistake misplaced(Place at, String line, String problem) {
        int column = at.offset() - at.source().lineStart(at.offset());
        if (line.substring(0, column).isBlank() && !problem.contains("cannot start any token")) {
            return at.mistake(
                    "this line does not line up with the lines above it",
                    "Indent the keys of one section alike, and the lines of a value further than its key.");
        }
        return at.mistake(
                "YAML cannot read this value, since it starts with a bracket, a quotation mark or a sign such as * & @"
                        + " % > |",
                QUOTE_IT + " Text after | starts on the next line.");
    }
}
