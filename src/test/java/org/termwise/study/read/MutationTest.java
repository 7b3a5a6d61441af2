package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.study.Published;
import org.termwise.study.StudyException;

/** Whatever is typed gives a study or located errors. */
class MutationTest {
    private static final int TRIES = Integer.getInteger("termwise.mutations", 200);
    private static final List<String> PIECES = List.of((":~: ~,~, ~\n"
                    + "~\n"
                    + "  ~\t~ ~- ~[~]~{~}~(~)~'~\"~#~&a ~*a~*series~<<: ~|~>~!~!!binary ~? ~---\n"
                    + "~\\~\\\\~%~@~$~^~/0~e999~e-999~0~-~.~;~&~t~S~β~²~×10~😀~\u00A0~\u0000~\r"
                    + "~_~...")
            .split("~", -1));

    static String everyKey() throws IOException {
        try (InputStream in = MutationTest.class.getResourceAsStream("every-key.yaml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void survivesMutatedStudies() throws IOException {
        survives(everyKey(), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title⏎t;S;I⏎0;1,50;2,5E-3⏎0,5;-;1 000,25",
                "| 0 | 1.5 | 2×10⁻³ |⏎| 1 | \"2\" | $3$ |",
                "0 1.5 2⏎1,2.5,3"
            })
    void survivesMutatedTables(String table) {
        String text = Studies.withTable("t, S, I", table);
        survives(text, text.indexOf("rows: |") + 14);
    }

    private static void survives(String sound, int from) {
        Random random = new Random(7);
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = sound;
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = mutated(text, from, random);
            }
            accepted += isAccepted(text) ? 1 : 0;
        }
        assertThat(accepted).isBetween(1, TRIES - 1);
    }

    private static String mutated(String text, int from, Random random) {
        int at = random.nextInt(Math.min(from, text.length()), text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(3) * random.nextInt(6));
        String piece = switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> text.substring(at, end).repeat(2);
            default -> PIECES.get(random.nextInt(PIECES.size()));
        };
        return text.substring(0, at) + piece + text.substring(end);
    }

    private static boolean isAccepted(String text) {
        try {
            for (Published item : Studies.read(text).published()) {
                if (item instanceof Published.Table table) {
                    table.rows().forEach(row -> {
                        assertThat(row.cells()).hasSameSizeAs(table.columns());
                        row.cells()
                                .forEach(cell -> cell.ifPresent(
                                        number -> assertThat(number.decimal().doubleValue())
                                                .isFinite()));
                    });
                }
            }
            return true;
        } catch (StudyException refusal) {
            assertThat(refusal.diagnostics())
                    .as(text)
                    .isNotEmpty()
                    .allMatch(error -> error.line() > 0
                            && error.column() > 0
                            && error.column() <= error.sourceLine().length() + 1
                            && !error.advice().isBlank());
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError(text, crash);
        }
    }
}
