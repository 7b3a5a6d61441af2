package org.termwise.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OutputExceptionTest {
    @Test
    void aFileThatCannotBeReplacedIsNamed() {
        IOException refusal = new AccessDeniedException("site/.termwise/staging/7", "site/sir/table.csv", null);
        assertThat(new OutputException(Path.of("site"), refusal))
                .hasMessageStartingWith("site/sir/table.csv: cannot write this file: permission denied")
                .hasMessageContaining("has it open");
    }
}
