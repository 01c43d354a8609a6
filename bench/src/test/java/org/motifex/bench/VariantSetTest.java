package org.motifex.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantSetTest {
    private static final Genome GENOME = new Genome("ACGGTCATTGCAAGTCCGATNN".repeat(1000));

    @Test
    void variantsAreSortedRepeatableAndAgreeWithTheGenome(@TempDir Path folder) throws IOException {
        VariantSet set = VariantSet.draw(GENOME, 5000);
        set.writeVcf(folder.resolve("out.vcf"));
        List<String[]> rows = Files.readAllLines(folder.resolve("out.vcf")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();

        assertThat(set).isEqualTo(VariantSet.draw(GENOME, 5000));
        assertThat(rows.stream().map(row -> Integer.valueOf(row[1])))
                .hasSize(5000)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(rows)
                .allMatch(row -> GENOME.letters().startsWith(row[3], Integer.parseInt(row[1]) - 1))
                .allMatch(row -> !row[3].equals(row[4]) && (row[3] + row[4]).matches("[ACGT]+"));
        assertThat(set.snvs(5000, 1)).hasSizeBetween(4300, 4500);
    }

    @Test
    void aPeerGetsSnvsBetweenTheirFlanks() {
        assertThat(VariantSet.draw(GENOME, 100).snvs(7, 5)).hasSize(7).allSatisfy(line -> {
            String[] parts = line.split("[ \\[/\\]]", -1);
            int start = Integer.parseInt(parts[0]) - 1;
            assertThat(parts[1] + parts[2] + parts[4])
                    .isEqualTo(GENOME.letters().substring(Math.max(0, start - 5), start + 6));
        });
    }

    @Test
    void tooManyVariantsAreRefused() {
        assertThatThrownBy(() -> VariantSet.draw(GENOME, 14_001)).hasMessageContaining("room for 14000");
    }
}
