package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

@EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
class ProteomeScanTest {

    @Test
    void prositeHasTheHitsOfPsScan() throws IOException {
        Path proteome = TestData.external("sequences/ecoli-proteome.fa");
        Set<String> standard = Stream.of(Files.readString(proteome).split("(?m)^>"))
                .filter(record -> record.matches(".*\\R[ACDEFGHIKLMNPQRSTVWY\\s]+"))
                .map(record -> record.split("\\s", 2)[0])
                .collect(Collectors.toSet());

        List<String> hits = Run.of("scan", "-m", TestData.external("motifs/prosite-1309.dat"), proteome)
                .results()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(fields -> String.join("\t", fields[0], fields[1], fields[2], fields[4]))
                .sorted()
                .toList();

        assertThat(hits).isEqualTo(psScanHits());
        assertThat(standard).hasSize(4391);
        assertThat(hits)
                .filteredOn(hit -> standard.contains(hit.split("\t", 2)[0]))
                .hasSize(65_383);
    }

    private static List<String> psScanHits() throws IOException {
        Path file = TestData.external("expected/ps_scan-ecoli-proteome.tsv.gz");
        try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .sorted()
                    .toList();
        }
    }
}
