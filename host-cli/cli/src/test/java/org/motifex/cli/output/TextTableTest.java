package org.motifex.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.command.Column;

class TextTableTest {
    private static String written(String format) {
        StringBuilder text = new StringBuilder();
        TextTable table = new TextTable(
                List.of(
                        Column.text("name"),
                        Column.integer("n"),
                        Column.decimal("score", 2),
                        Column.probability("p", 2)),
                format,
                text::append);
        table.row("a,\"b\"\n", 3, "none", Probability.of(0.25));
        return text.toString();
    }

    @Test
    void eachFormatKeepsARowWhole() {
        assertThat(written("tsv")).isEqualTo("name\tn\tscore\tp\na,\"b\" \t3\tnone\t2.5e-01\n");
        assertThat(written("csv")).isEqualTo("name,n,score,p\n\"a,\"\"b\"\" \",3,none,2.5e-01\n");
        assertThat(written("jsonl"))
                .isEqualTo("{\"name\":\"a,\\\"b\\\"\\u000a\",\"n\":3,\"score\":null,\"p\":2.5e-01}\n");
    }
}
