package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termwise.study.read.Studies.SIR;
import static org.termwise.study.read.Studies.atCaret;
import static org.termwise.study.read.Studies.changed;
import static org.termwise.study.read.Studies.errors;
import static org.termwise.study.read.Studies.onlyError;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.study.Diagnostic;

/** One mistake gives one error, with its caret on the cause. The last two fields are the text there and the message. */
class StudyErrorsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        -beta*S => -betta*S => betta => Did you mean 'beta'?
        -beta*S*I/N => -betaSI/N => betaSI => beta*S*I
        -beta*S*I/N => '-𝛽*S⏎      *J/N' => J/N => unknown name 'J'
        -beta*S*I/N => "-\\u03B2*\\⏎      S*\\x49/M" => M => unknown name 'M'
        -beta*S*I/N => &rate >⏎      -beta*S⏎⏎        *(I/N => (I/N => never closed
        -beta*S*I/N => -beta/N S*I => S*I => ambiguous division
        -beta*S*I/N => "-\\nu*S" => \\nu => single quotes
        -beta*S*I/N => "-\\gamma*S" => gamma => single quotes
        -beta*S*I/N => [max(beta, 1)]*S => *S => single quotes
        S: -beta => D^q S: -beta => D^q => under caputo
        S: -beta => S = -beta => S = => not of the form
        parameters: => params: => params => Did you mean 'parameters'?
        step: 0.5 => step: 0,5 => 0,5 => 0,5 is ambiguous
        {end: 1, step: 0.5} => ⏎  points: - 1⏎    - 2 => - 1 => a list is needed
        -beta*S*I/N => ⏎      - beta*S => - beta => a list
        -beta*S*I/N => mittag_leffler(1, t) => mittag => model.exact
        -beta*S*I/N => *rate => *rate => alias
        -beta*S*I/N => -beta\u0002S => `\u0002S` => U+0002
        S: -beta => S'': -beta => S'' => two equations
        I: beta*S => S: beta*S => S: => duplicate key
        `    I: beta` => `\tI: beta` => `\tI` => tab in the indentation
        `    I: beta` => `   I: beta` => I: => line up
        `    I: beta` => `     I: beta` => I: beta => line up
        title: Épidémie => title: Dengue: a model => : a model => single quotes
        title: Épidémie => title: 'Dengue => 'Dengue => never closed
        title: Épidémie => title: !Dengue model => !Dengue => tag
        title: Épidémie => format: 2⏎future: 1 => 2 => format 1
        title: Épidémie => title: => title => has no value
        title: Épidémie⏎ => `` => model => needs 'title'
        solvers: => solver: => solver => Did you mean 'solvers'?
        parameters: => constants: => constants => The keys here are
        parameters: => `  parameters:` => parameters => top level
        initial: => initial values: => initial => Did you mean 'initial'?
        N: 1000} => N: 1000 => {beta => not closed
        N: 1000 => N: 1,000 => 1,000 => 1,000 is ambiguous
        N: 1000 => N: '1,000' => 1,000 => Write 1000 or 1.000
        N: 1000 => N: '1.000,5' => 1.000 => thousands separator
        beta: 0.4 => beta: 0,4 => 0,4 => 0,4 is ambiguous
        beta: 0.4 => beta: 0.4, β: 0.5 => β => already given as 'beta'
        beta: 0.4 => beta: 0.4, S: 1 => S: 1 => already declared on line 4
        beta: 0.4 => beta: 0.4, 2x: 1 => 2x => cannot be a name
        beta: 0.4, gamma: 0.1 => beta: 2*gamma, gamma: beta => 2*gamma => beta -> gamma -> beta
        beta: 0.4, gamma: 0.1 => beta: gamma, gamma: 1/0 => 1/0 => gamma is not a finite number
        beta: 0.4 => beta: 1e999 => 1e999 => not a finite number
        beta: 0.4 => beta: .inf => .inf => finite number
        beta: 0.4 => beta: 0.4*t => t, => the time t cannot
        S: 990 => S: N - I => I, => the state I cannot
        S: 990, => `` => initial => no initial value is given for S
        S: 990 => S0: 990 => S0 => S(0)
        S: 990 => S(1): 990 => S(1) => time.start
        step: 0.5 => step: 0 => 0} => not above 0
        step: 0.5 => step: 0.5, stop: 2 => stop => unknown key
        end: 1 => end: -1 => -1 => after the start
        end: 1 => end: N => N, => parameter N cannot
        end: 1, step: 0.5 => points: [0,5] => 0,5 => 0,5 is ambiguous
        end: 1, step: 0.5 => points: [0.2, 0,5] => 0,5 => 0,5 is ambiguous
        end: 1, step: 0.5 => points: [0,2,0,4] => 0,2 => 0,2 is ambiguous
        end: 1, step: 0.5 => points: [1, 1.0] => 1.0 => twice
        step: 0.5 => points: [1] => end => beside 'points'
        method: dtm => method: dmt => dmt => Did you mean 'dtm'?
        , order: 3 => `` => DTM => needs 'order'
        order: 3 => order: 2.5 => 2.5 => whole number
        order: 3 => order: 3, degree: 9 => degree => not an option of dtm
        order: 3 => order: 3, pade: 4 => 4 => two degrees
        DTM: => reference: => reference => another label
        `  equations:` => `  caputo: N⏎  equations:` => N => the Caputo order is 1000
        `  equations:` => `  exact: {S: 1}⏎  equations:` => exact => lacks I
        `  equations:` => `  derived: {A: B, B: 2*A}⏎  equations:` => B, => A -> B -> A
        `  equations:` => `  infected: [i]⏎  equations:` => i] => Did you mean 'I'?
        `  equations:` => `  new-infections: {I: S}⏎  equations:` => {I => infected: [E, I]
        `  equations:` => `  labels: {S: Young, healthy}⏎  equations:` => healthy => comma
        """)
    void locatesAChange(String piece, String replacement, String atCaret, String message) {
        check(changed(piece, replacement), atCaret, message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        ---⏎title: Another => title => second YAML document
        sets: {base: {beta: 1}} => base => another name
        sets: {A: {bet: 1}} => bet => Did you mean 'beta'?
        sets: {A: {beta: 2*beta}} => 2*beta => beta -> beta
        sets: {A: {I(0): log(0)}} => log => in the set 'A'
        sweeps: {A: {vary: beta, values: [1], set: B}} => B => not a set
        sweeps: {A: {vary: beta, values: [1], at: -1}} => -1 => before the start
        sweeps: {A: {vary: beta, values: {from: 1, to: 2}}} => {from => needs 'count'
        published: {T: {of: S, columns: [t, DMT], rows: 0 1}} => DMT => Did you mean 'DTM'?
        published: {T: {columns: [t, error(S@DMT)], rows: 0 1}} => DMT => not a solver's label
        published: {T: {columns: [t, DTM], rows: 0 1}} => T: => of: S
        published: {T: {columns: [beta, S], rows: 0 1}} => beta => at: 0.5
        published: {T: {columns: [t, S], at: 1, rows: 0 1}} => at => first column is a parameter
        published: {T: {columns: [t, S], rows: [[0, 1]]}} => [[0 => rows: |
        published: {T: {solver: DTM, series: {S: 1 + 2*(t + t^2)}}} => 2*( => power of t
        published: {T: {solver: DTM, series: {S: 1 + I*t}}} => I*t => the state I cannot
        published: {T: {solver: reference, series: {S: 1}}} => reference => no single series
        published: {T: {unchecked: Lost}}⏎recover: {R: {parameters: beta, from: T}} => T}} => unchecked
        published: {T: {columns: [t, X], rows: 0 1}}⏎recover: {R: {parameters: beta, from: T}} => X => not a solver
        """)
    void locatesAnAddition(String addition, String atCaret, String message) {
        check(SIR + addition.replace('⏎', '\n'), atCaret, message);
    }

    private static void check(String text, String atCaret, String message) {
        Diagnostic error = onlyError(text);
        assertThat(error.problem() + " " + error.advice()).contains(message);
        assertThat(atCaret(error)).as(error.render()).startsWith(atCaret);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# only a comment\n", "---\n", "\uFEFF"})
    void saysThatAFileIsEmpty(String text) {
        assertThat(onlyError(text).render()).startsWith("study.yaml:1:1: the file is empty");
    }

    @Test
    void reportsEveryMistakeInTheOrderOfTheFile() {
        String text = """
            author: Nobody
            model:
              equations:
                S: -betta*S*J
                I: (beta*S
            parameters: {beta: 0.4, beta: 1, gamma: 1/0}
            initial: {S: 990, I: 10}
            time: {end: 1, step: 0}
            solvers: {DTM: {method: dmt, order: -1}}
            sweeps: {A: {vary: mu, values: [1], show: R}}
            """;
        assertThat(errors(text).stream().map(error -> error.line() + ":" + error.column()))
                .containsExactly(
                        "1:1", "1:1", "4:9", "4:17", "5:8", "6:25", "6:41", "8:22", "9:25", "9:37", "10:20", "10:43");
    }

    @Test
    void checksEveryValueOfASweep() {
        String text = changed("  equations:", "  caputo: beta⏎  equations:")
                + "sweeps: {A: {vary: beta, values: [0.5, 1.5]}}";
        assertThat(onlyError(text).problem()).isEqualTo("the Caputo order is 1.5 when beta is 1.5");
    }

    @Test
    void showsThePartOfALongLineAroundTheCaret() {
        List<String> lines = onlyError(changed("-beta*S*I/N", "S +\t".repeat(200) + "oops" + " + I".repeat(200)))
                .render()
                .lines()
                .toList();
        assertThat(lines.get(1)).hasSizeLessThan(170).doesNotContain("\t");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("oops"));
    }
}
