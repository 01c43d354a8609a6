package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** A scan keeps its hits as columns of numbers, and a merge of shards as objects. Both must write the same. */
class HitColumnsTest {
    @TempDir
    Path folder;

    /** The loose cut-off gives hits at most starts, and enough of them to fill a scratch file. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-p 0.5 --q-value",
                "-p 0.002 --q-value --q-scope run --circular",
                "-p 0.002 --format csv --strand -",
                "-p 0.05 --best --circular",
                "-p 0.05 --q-value --best"
            })
    void columnsGiveWhatObjectsDo(String options) {
        Random random = new Random(1);
        StringBuilder fasta = new StringBuilder();
        for (int length : new int[] {40_000, 0, 19, 20, 300, 25_000, 21, 64}) {
            fasta.append(">r,").append(length).append('\n');
            random.ints(length, 0, 2001).forEach(draw -> fasta.append(draw == 2000 ? 'N' : "ACGT".charAt(draw % 4)));
            fasta.append('\n');
        }
        Path sequences = Run.file(folder, "records.fa", fasta.toString());
        List<Object> scan = new ArrayList<>(List.of("scan", "-m", Run.LEXA, "-e", "percent TGACA min=4", sequences));
        scan.addAll(List.of(options.split(" ")));
        String columns = Run.of(scan.toArray()).results();

        scan.addAll(List.of("--shard", "1/1", "-o", folder.resolve("only.shard")));
        Run.of(scan.toArray()).results();

        assertThat(columns.lines().count()).isGreaterThan(5);
        assertThat(columns.equals(Run.of("merge", folder.resolve("only.shard")).results()))
                .as("the scan equals the merge")
                .isTrue();
    }
}
