package org.termwise.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a row may be cut into cells. */
enum Separator {
    AMPERSAND("&", ""),
    BAR("|", ""),
    SEMICOLON(";", ""),
    TAB("\t", ""),
    SPACES("", ""),
    COMMA(",", ""),
    /** Leaves a decimal comma alone: {@code 0,5, 11,27}. */
    COMMA_AND_SPACE(",", "\\s");

    /** A word, or a number with spaces before its power of ten or its percent sign. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"(?!\\S)|\\$?(?:-\\$)?[-+]?[\\d.,]++(?:["
            + " $]{0,3}(?:[*xX]|\\\\times|\\\\cdot)[ $]{0,3}10(?: ?\\^ ?\\{[^{}]{1,9}}| -\\d++|\\S*+)| ?[eE] ?[-+]"
            + " ?\\d++)?\\$?(?: ?\\\\?%)?(?!\\S)|\\$[^$]*+\\$(?!\\S)|\\S++");

    private final String mark;

    /** Finds the next separator, or a quoted cell that may hold one. After a backslash, a mark is LaTeX's. */
    private final Pattern pattern;

    Separator(String mark, String followedBy) {
        this.mark = mark;
        pattern = Pattern.compile("(?<!\\\\)" + Pattern.quote(mark) + followedBy + "|\"[^\"]*+\"");
    }

    /**
     * One cell.
     *
     * @param index where it starts in its row
     * @param bare its text without markup
     */
    record Cell(int index, String bare, Optional<CellText> number) {
        boolean isMissing() {
            return CellText.isMissing(bare);
        }
    }

    /** Cuts a row, and drops empty cells at its ends while it has more than {@code wanted}. */
    List<Cell> split(String row, int wanted) {
        List<Cell> cells = new ArrayList<>();
        Matcher match = (this == SPACES ? WORD : pattern).matcher(row);
        int from = 0;
        while (match.find()) {
            if (this == SPACES) {
                cells.add(cell(row, match.start(), match.end()));
            } else if (row.charAt(match.start()) != '"') {
                cells.add(cell(row, from, match.start()));
                from = match.end();
            }
        }
        if (this != SPACES) {
            cells.add(cell(row, from, row.length()));
        }
        int first = 0;
        int end = cells.size();
        if (this == BAR && row.strip().startsWith("|")) {
            first = 1;
            end -= end > 2 && row.strip().endsWith("|") ? 1 : 0;
        }
        while (end - first > wanted && cells.get(end - 1).bare().isEmpty()) {
            end--;
        }
        while (end - first > wanted && cells.get(first).bare().isEmpty()) {
            first++;
        }
        return cells.subList(first, end);
    }

    boolean occursIn(String text) {
        return text.contains(mark);
    }

    private Cell cell(String row, int from, int to) {
        String typed = row.substring(from, to);
        String bare = CellText.bare(typed.strip());
        // Between commas, 5 110 is far more likely the middle of 0,5 110,2 than a number with grouped digits.
        boolean brokenUp = this == COMMA && !typed.contains("\"") && bare.matches("\\d++ \\d.*");
        return new Cell(to - typed.stripLeading().length(), bare, brokenUp ? Optional.empty() : CellText.parse(bare));
    }
}
