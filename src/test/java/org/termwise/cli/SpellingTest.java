package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final Spelling DOS = new Spelling(Charset.forName("IBM850"));

    @Test
    void aLegacyConsoleGetsWhatItCanShowAndTheRestSpelledOut() {
        assertThat(DOS.lines("é: γ₁ − 2×10⁻² “ő” 病")).containsExactly("é: gamma1 - 2×10^-2 \"o\" ?");
    }

    @Test
    void theCaretFollowsItsLetter() {
        assertThat(DOS.lines("  S: β*X\n       ^")).containsExactly("  S: beta*X", "          ^");
    }

    @Test
    void aStudyCannotSendControlCodesToTheTerminal() {
        assertThat(new Spelling(StandardCharsets.UTF_8).lines("β\u001b[2J\r²")).containsExactly("β [2J ²");
    }
}
