package org.termwise.study.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.table.Separator.Cell;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.Place;
import org.termwise.study.yaml.Node;

/** Reads the rows of a pasted table. A line with numbers becomes a row, an error or a warning: none is dropped unsaid. */
public final class PrintedTable {
    /** A row, and where it was printed. */
    public record Line(Place place, Published.Row row) {}

    private record Cut(Node.Scalar line, List<Cell> cells) {
        Cell key() {
            return cells.get(0);
        }

        long numbers() {
            return cells.stream().filter(cell -> cell.number().isPresent()).count();
        }

        Place at(Cell cell) {
            return line.at(cell.index());
        }
    }

    private static final Pattern CAPTION =
            Pattern.compile("(?i)[\\s\"|]*+(?:\\\\caption|tab(?:\\.|le|elle|el|la|ela)).*");

    private static final Pattern POWER_LETTERS = Pattern.compile("(?<=\\d) ?(?:[eEx]|\\\\times)(?=[-+ \\d])");

    private final Columns columns;
    private final Mistakes mistakes;
    private final Budget budget;
    private final DecimalMarks marks = new DecimalMarks();
    private final Set<Integer> percentColumns = new HashSet<>();

    public PrintedTable(Columns columns, Mistakes mistakes, Budget budget) {
        this.columns = columns;
        this.mistakes = mistakes;
        this.budget = budget;
    }

    public List<Line> read(Node.Scalar text) {
        List<Cut> cuts = cut(text);
        int last = cuts.size() - 1;
        while (last >= 0 && !isSound(cuts.get(last))) {
            last--;
        }
        List<Cut> rows = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            if (isMeantAsRow(cut, !rows.isEmpty())) {
                rows.add(cut);
            } else {
                passOver(cut, !rows.isEmpty(), i < last);
            }
        }
        if (rows.isEmpty()) {
            throw text.mistake(
                    "this table has no row of numbers",
                    "Give each row a line, with " + columns.count() + " cells: " + String.join(", ", columns.typed())
                            + ".");
        }
        budget.spend(
                Limits.PRINTED_NUMBERS, (double) rows.size() * columns.checked().size(), text);
        for (Cut row : rows) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (!columns.isSkipped(i)) {
                    row.cells().get(i).number().ifPresent(marks::observe);
                }
            }
        }
        return mistakes.all(rows, this::row);
    }

    /** Cuts every line with the one separator that gives the most sound rows, or else the most numbers. */
    private List<Cut> cut(Node.Scalar text) {
        List<Node.Scalar> lines = TableLines.of(text);
        List<Cut> best = List.of();
        long bestScore = -1;
        for (Separator separator : Separator.values()) {
            if (lines.stream().anyMatch(line -> separator.occursIn(line.text()))) {
                List<Cut> cuts =
                        lines.stream().map(line -> cut(line, separator)).toList();
                long score = cuts.stream().mapToLong(this::score).sum();
                if (score > bestScore) {
                    best = cuts;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private Cut cut(Node.Scalar line, Separator separator) {
        Cut cut = new Cut(line, separator.split(line.text(), columns.count()));
        if (separator == Separator.TAB && !isSound(cut)) {
            // Tabs may only align the columns, and may be mixed with spaces.
            Cut bySpaces = cut(line, Separator.SPACES);
            return isSound(bySpaces) || cut.cells().size() == 1 ? bySpaces : cut;
        }
        return cut;
    }

    private long score(Cut cut) {
        if (isSound(cut)) {
            return 100;
        } else if (cut.cells().size() == 1 || cut.key().number().isEmpty()) {
            return 0;
        } else if (cut.cells().stream().allMatch(cell -> cell.number().isPresent() || cell.isMissing())) {
            return 10;
        }
        return cut.cells().size() == columns.count() ? 2 : 1;
    }

    private boolean isSound(Cut cut) {
        return cut.key().number().isPresent() && hasSoundCells(cut);
    }

    private boolean hasSoundCells(Cut cut) {
        List<Cell> cells = cut.cells();
        return cells.size() == columns.count()
                && IntStream.range(1, cells.size())
                        .allMatch(i -> columns.isSkipped(i)
                                || cells.get(i).number().isPresent()
                                || cells.get(i).isMissing());
    }

    private boolean isMeantAsRow(Cut cut, boolean belowRow) {
        if (isComment(cut) || isCaption(cut)) {
            return false;
        } else if (cut.key().number().isPresent()) {
            // "3 Results" is a title, but "0 1O.5" is a row with a slip in it.
            return belowRow
                    || cut.numbers() > 1
                    || cut.cells().stream().allMatch(cell -> cell.isMissing() || hasDigit(cell))
                    || (cut.cells().size() == columns.count()
                            && cut.key().bare().matches("0|\\d*[.,]\\d+"))
                    || isSound(cut);
        }
        boolean onlyFigures = hasNoWord(cut) && !cut.key().bare().startsWith("(");
        return (belowRow || hasDigit(cut.key())) && (onlyFigures || (hasSoundCells(cut) && cut.numbers() > 0));
    }

    /** {@code Largest error 0.1 0.2} ends as a row does, but a title {@code Example 5.1} or a note {@code Page 12} does not. */
    private boolean endsLikeRow(Cut cut, boolean belowRow) {
        int from = cut.cells().size() - (columns.count() - 1);
        if (from < 1 || cut.cells().get(from - 1).bare().matches(".*[=<>]")) {
            return false;
        }
        Cut end = new Cut(cut.line(), cut.cells().subList(from - 1, cut.cells().size()));
        boolean decimals =
                end.cells().stream().flatMap(cell -> cell.number().stream()).anyMatch(number -> number.lastMark() != 0);
        return hasSoundCells(end) && (end.numbers() > 1 || (belowRow && decimals));
    }

    /** The letters of a power of ten make no word. */
    private static boolean hasNoWord(Cut cut) {
        return POWER_LETTERS.matcher(cut.line().text()).replaceAll("").chars().noneMatch(Character::isLetter);
    }

    private static boolean hasDigit(Cell cell) {
        return cell.bare().chars().anyMatch(Character::isDigit);
    }

    private static boolean isComment(Cut cut) {
        return cut.line().text().strip().startsWith("#")
                || cut.line().text().strip().startsWith("%");
    }

    private void passOver(Cut cut, boolean belowRow, boolean aboveRow) {
        boolean betweenRows = belowRow && aboveRow;
        List<String> words = cut.cells().stream().map(Cell::bare).toList();
        boolean figures = mostlyFigures(cut.line().text());
        if (isComment(cut)) {
            if (figures) {
                mistakes.warn(
                        cut.line(),
                        "this row is taken for a comment, and is not checked",
                        "Remove the mark before it, or the whole line.");
            }
        } else if (columns.areReorderedIn(words)) {
            mistakes.add(cut.line()
                    .mistake(
                            "this header has the columns in another order than the study: "
                                    + String.join(", ", columns.typed()),
                            "List the columns in the order of the table. If the header is the one that is"
                                    + " wrong, remove it."));
        } else if (!isCaption(cut)
                && !words.equals(columns.typed())
                && (cut.key().number().isPresent()
                        || endsLikeRow(cut, belowRow)
                        || (figures && (cut.numbers() > 0 || betweenRows))
                        || (betweenRows && cut.line().text().matches(".*(?<![\\p{L}\\d])\\d.*")))) {
            mistakes.warn(
                    cut.line(),
                    "this line is taken for a heading or a note, and its numbers are not checked",
                    "If it is a row, give it one number for each column.");
        }
    }

    private static boolean isCaption(Cut cut) {
        return CAPTION.matcher(cut.line().text()).matches();
    }

    private static boolean mostlyFigures(String text) {
        return text.chars().filter(Character::isDigit).count()
                > text.chars().filter(Character::isLetter).count();
    }

    private Line row(Cut cut) {
        List<Cell> cells = cut.cells();
        if (cells.size() != columns.count()) {
            throw (cells.size() > columns.count() ? cut.at(cells.get(columns.count())) : cut.line())
                    .mistake(
                            "this row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells")
                                    + ", but the table has " + columns.count() + " columns: "
                                    + String.join(", ", columns.typed()),
                            "Write - for a missing number, and name a column 'skip' to leave it out. Separate all rows"
                                    + " alike, and not by commas if decimals have them too.");
        } else if (cut.key().number().isEmpty()) {
            throw cut.at(cut.key())
                    .mistake(
                            "this row starts with '" + cut.key().bare() + "', not with a value of "
                                    + columns.typed().get(0),
                            "Write the number. Remove a row of means or totals, since it cannot be checked.");
        }
        List<Integer> checked = IntStream.range(0, cells.size())
                .filter(i -> !columns.isSkipped(i))
                .boxed()
                .toList();
        List<Optional<PrintedNumber>> numbers = mistakes.all(checked, i -> number(cut, i));
        return new Line(
                cut.line().place(),
                new Published.Row(numbers.get(0).orElseThrow(), numbers.subList(1, numbers.size())));
    }

    private Optional<PrintedNumber> number(Cut cut, int index) {
        Cell cell = cut.cells().get(index);
        Place place = cut.at(cell);
        if (cell.isMissing()) {
            return Optional.empty();
        }
        CellText number = cell.number()
                .orElseThrow(() -> place.mistake(
                        "'" + cell.bare() + "' is not a number",
                        "Write it like 0.25, 1.2e-5 or 1.2×10^5, or write - if the paper prints none."));
        if (number.percent() && !columns.holds(index, Published.Measure.PERCENT_ERROR)) {
            String problem = cell.bare() + " is a percentage, but its column is "
                    + columns.typed().get(index);
            String advice = "For a percentage error, name the column error%(...). ";
            if (!columns.holds(index, Published.Measure.VALUE)) {
                throw place.mistake(problem, advice + "Otherwise write the number without %: 0.05 for 5%.");
            } else if (percentColumns.add(index)) {
                mistakes.warn(
                        place,
                        problem + ", so its % signs are ignored",
                        advice + "If the model computes a fraction, derive the percentage, as in P: 100*I/N.");
            }
        }
        return Optional.of(marks.read(number, place));
    }
}
