package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.RandomMotifs;
import org.motifex.cli.Run;

class ShardsTest {
    private static final List<String> TABLES = List.of(
            "--strand both",
            "--q-value",
            "--q-scope run --strand -",
            "--best",
            "--significance",
            "--q-value --best --significance --background input",
            "--window 30 --window-threshold 0.9");
    private static final List<String> FORMATS = List.of("tsv", "csv", "bed", "gff3", "fimo", "jsonl", "genbank");

    @TempDir
    Path folder;

    @Property(seed = "7", tries = 60)
    void mergedShardsEqualTheSingleRun(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int count)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        RandomMotifs motifs = new RandomMotifs(random, true);
        Path scratch = Files.createTempDirectory("shards");
        try {
            List<Object> scan = new ArrayList<>(List.of("scan", "--alphabet", "dna", "-e", motifs.motif()));
            scan.addAll(
                    switch (random.nextInt(4)) {
                        case 0 ->
                            List.of(
                                    "-m",
                                    Run.file(
                                            scratch,
                                            "m.pattern",
                                            "pattern p\na: exact AC\nand b: exact G spacer=0..9\n"));
                        case 1 -> List.of("-e", "regex A[CG]+T");
                        case 2 -> List.of("-e", "matrix " + Run.LEXA + " p=0.01");
                        default -> List.of("-e", motifs.motif());
                    });
            scan.addAll(List.of(TABLES.get(random.nextInt(TABLES.size())).split(" ", -1)));
            scan.addAll(List.of("--format", FORMATS.get(random.nextInt(FORMATS.size()))));
            scan.add(Run.file(scratch, "in.fa", records(random)));
            List<Path> shards = new ArrayList<>();
            for (int number = 1; number <= count; number++) {
                shards.add(shard(scratch, number + "/" + count, scan, "--threads", 1 + random.nextInt(3)));
            }
            Collections.shuffle(shards, new Random(seed));

            Run single = Run.of(scan.toArray());
            Run merged = merge(shards.toArray(Path[]::new));

            assertThat(merged.results()).as("%s", scan).isEqualTo(single.results());
            assertThat(merged.err()).contains("expected by chance");
            assertThat(single.err()).endsWith(merged.err());
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(scratch);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz"})
    void aCompressedShardMergesWithAPlainOne(String ending) throws IOException {
        Path fasta = Run.file(folder, "sites.fa", ">a\n" + "GGATCCATTAGC".repeat(50) + "\n");
        List<Object> scan = List.of("scan", "-e", "exact GATC", "--q-value", "--format", "genbank", fasta);
        Path packed = folder.resolve("1.shard." + ending);
        Run.of(Stream.concat(scan.stream(), Stream.of("--shard", "1/2", "-o", packed))
                        .toArray())
                .results();
        Path plain = shard(folder, "2/2", scan);
        byte[] bytes = Files.readAllBytes(packed);

        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotStartWith("motifex shard");
        assertThat(merge(plain, packed)).isEqualTo(Run.of(scan.toArray()));
        Files.write(packed, Arrays.copyOf(bytes, bytes.length / 2));
        merge(plain, packed).assertRefused(1, packed.toString());
    }

    @Test
    void oneCompressedChromosomeIsSplitWhateverTheEngine() {
        List<Object> scan =
                List.of("scan", "-m", Run.LEXA, "--background", "input:1", "--q-value", "--significance", Run.GENOME);

        Run merged = merge(shard(folder, "1/2", scan, "--engine", "portable"), shard(folder, "2/2", scan));

        assertThat(merged).isEqualTo(Run.of(scan.toArray()));
        assertThat(merged.column("q_value")).hasSizeGreaterThan(100);
    }

    @Test
    void genbankOutputGetsItsResiduesFromTheShards() throws IOException {
        Path input = Run.file(folder, "in.fa", ">a\n" + "GATTACAN".repeat(20) + "\n>empty\n>b\nCCCC\n");
        List<Object> scan = List.of("scan", "-e", "exact TTAC", "--format", "genbank", "--significance", input);
        Run single = Run.of(scan.toArray());
        Path[] shards = {shard(folder, "1/2", scan), shard(folder, "2/2", scan)};
        Files.delete(input);

        assertThat(merge(shards)).isEqualTo(single);
        assertThat(single.results()).containsIgnoringCase("gattacanga");
    }

    @Test
    void aMissingOrRepeatedShardIsRefused() {
        Path first = small("1/3", "ACGT", "exact AC");

        merge(first, small("3/3", "ACGT", "exact AC")).assertRefused(1, "shard 2/3 is missing");
        merge(first).assertRefused(1, "shards 2/3, 3/3 are missing");
        merge(first, first).assertRefused(1, "shard 1/3 is already given");
    }

    @Test
    void aShardOfAnotherScanIsRefused() {
        Path first = small("1/2", "ACGT", "regex AC name=m");

        merge(first, small("2/3", "ACGT", "regex AC name=m")).assertRefused(1, "another number of shards");
        merge(first, small("2/2", "ACGA", "regex AC name=m")).assertRefused(1, "other sequences");
        merge(first, small("2/2", "ACGT", "regex AG name=m")).assertRefused(1, "other motifs");
        merge(first, small("2/2", "ACGT", "regex AC name=m", "--strand", "+")).assertRefused(1, "strands");
        merge(first, small("2/2", "ACGT", "regex AC name=m", "--best")).assertRefused(1, "other options");
    }

    @Test
    void aShardCutOrChangedAnywhereIsRefusedBeforeAnyOutput() throws IOException {
        Path shard = small("1/1", "ACGT", "exact AC");
        byte[] whole = Files.readAllBytes(shard);
        for (int at = 0; at < whole.length; at += 17) {
            merge(Files.write(shard, Arrays.copyOf(whole, at))).assertRefused(1, "truncated");
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            Run run = merge(Files.write(shard, changed));
            run.assertRefused(1, shard.toString());
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void otherFilesAndVersionsAreNamedAsSuch() {
        merge(Path.of(Run.LEXA)).assertRefused(1, "not a shard");
        merge(Run.file(folder, "new", "motifex shard format 3\n")).assertRefused(1, "format 3", "reads formats 1 to 2");
    }

    @Test
    void whatCannotBeMergedIsRefusedBeforeTheScan() {
        for (String shard : List.of("0/2", "3/2", "2", "1/1001")) {
            Run.of("scan", "-m", Run.LEXA, "--shard", shard, Run.GENOME).assertRefused(2, "I/N");
        }
        Run.of("scan", "-m", Run.LEXA, "--shard=1/2", "--report", folder.resolve("r.html"), Run.GENOME)
                .assertRefused(2, "--report");
        Run.of("scan", "-m", Run.LEXA, "--shard=1/2", "--window=5", "--window-threshold=0.1", Run.GENOME)
                .assertRefused(1, "does not fit");
    }

    private Path small(String shard, String letters, String motif, Object... options) {
        Path input = Run.file(folder, "small.fa", ">s\n" + letters + "\n");
        return shard(folder, shard, List.of("scan", "-e", motif, input), options);
    }

    private static Path shard(Path folder, String shard, List<Object> scan, Object... options) {
        Path file = folder.resolve(shard.replace("/", "-of-"));
        List<Object> command = new ArrayList<>(scan);
        command.addAll(List.of(options));
        command.addAll(List.of("--shard", shard, "-o", file));
        assertThat(Run.of(command.toArray()).results()).isEmpty();
        return file;
    }

    private static Run merge(Path... shards) {
        return Run.of(Stream.concat(Stream.of("merge"), Stream.of(shards)).toArray());
    }

    private static String records(SplittableRandom random) {
        StringBuilder text = new StringBuilder(">first\nACGTTGCA\n");
        for (int record = random.nextInt(8); record > 0; record--) {
            text.append(">r").append(random.nextInt(3)).append('\n');
            random.ints(random.nextInt(random.nextBoolean() ? 12 : 2500), 0, 21)
                    .forEach(letter -> text.append(letter == 20 ? 'N' : "ACGT".charAt(letter % 4)));
            text.append('\n');
        }
        return text.toString();
    }
}
