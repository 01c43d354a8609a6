package org.motifex.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.api.InputException;

class ExpressionsBenchTest {
    private static final Path TABLE = Path.of("expressions.tsv");

    @Test
    void casesAreChosenByName() throws IOException {
        assertThat(ExpressionsBench.cases(TABLE, List.of())).hasSize(30);
        assertThat(ExpressionsBench.cases(TABLE, List.of("ecori")))
                .extracting(ExpressionsBench.Case::expression)
                .containsExactly("GAATTC");
        assertThatThrownBy(() -> ExpressionsBench.cases(TABLE, List.of("none"))).isInstanceOf(InputException.class);
    }

    @Test
    void copiesOfARecordHaveNamesOfTheirOwn() {
        assertThat(ExpressionsBench.renamedCopies(">p\nMK", 2)).isEqualTo(">1_p\nMK\n>2_p\nMK\n");
    }
}
