package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class ReadingOptionsTest {
    /** GATTACA runs over the origin of the first record, and over that of the second on the minus strand. */
    private static final String CIRCLES = ">a\nTACACCGATTACACCGAT\n>b\nAATCGGTGTAATCGGTGT\n";

    private static final String WORD = "exact GATTACA";

    @TempDir
    Path folder;

    @Test
    void aCircularEntryIsSearchedAsOneUnlessToldOtherwise() {
        String entries =
                scan(CIRCLES, "-e", WORD, "--circular", "--format", "genbank").results();

        assertThat(entries).contains(" circular UNK", "  join(16..18,1..4)", "complement(join(16..18,1..4))");
        assertThat(scan(entries, "-e", WORD).column("end")).containsExactly("13", "22", "13", "22");
        assertThat(scan(entries, "-e", WORD, "--linear").column("end")).containsExactly("13", "13");
    }

    @Test
    void anchoredAndUnboundedMotifsTakeACircleAsALine() {
        Run run = scan(CIRCLES, "-e", "regex ^TAC", "-e", "regex GAT+ACA", "-e", WORD, "--circular", "--strand", "+");

        assertThat(run.column("start")).containsExactly("1", "7", "7", "16");
        assertThat(run.err()).contains("not searched across the origin");
    }

    @Test
    void anAnchorCountsInAnExpressionThatBacktracks() {
        for (String anchored : List.of("regex ^(.)AC\\1?", "regex (?<=^)TAC")) {
            Run run = scan(CIRCLES, "-e", anchored, "--engine", "jdk", "-p", 1, "--circular", "--strand", "+");

            assertThat(run.column("start")).containsExactly("1");
            assertThat(run.err()).contains("not searched across the origin");
        }
    }

    @Test
    void significanceCountsEveryStartOfACircle() {
        assertThat(scan(CIRCLES, "-e", WORD, "--circular", "--significance")
                        .numbers("significance")
                        .get(0))
                .isCloseTo(1 - Math.pow(1 - Math.pow(0.25, 7), 36), Percentage.withPercentage(0.5));
    }

    @Test
    void aMatrixWeighsAnAmbiguousLetterAsThePolicySays() {
        Path matrix = Run.file(folder, "m.jaspar", ">M\nA [9 0]\nC [0 9]\nG [3 2]\nT [0 1]\n");
        Function<String, List<Double>> scores = policy -> scan(
                        ">a\nAC\n>g\nGC\n>r\nRC\n", "-m", matrix, "-p", 1, "--strand", "+", "--ambiguous", policy)
                .numbers("score");
        List<Double> definite = scores.apply("skip");

        assertThat(definite).hasSize(2);
        assertThat(scores.apply("any")).containsExactly(definite.get(0), definite.get(1), definite.get(0));
        assertThat(scores.apply("mean").get(2))
                .isCloseTo((definite.get(0) + definite.get(1)) / 2, Offset.offset(0.001));
    }

    @Test
    void thePartsOfAPatternFollowThePolicy() {
        Path pattern =
                Run.file(folder, "p.pattern", "pattern p p=1\na: exact GAT\nand b: regex CA from=a offset=5..5\n");

        assertThat(scan(">s\nGRTTAYA", "-m", pattern).column("match")).isEmpty();
        assertThat(scan(">s\nGRTTAYA", "-m", pattern, "--ambiguous", "any").column("match"))
                .containsExactly("GRTTAYA");
    }

    @Test
    void placesThatDoNotFitTheRecordsAreReported() {
        scan(CIRCLES, "-e", WORD, "--regions", bed("a 0 9\nc 0 9")).assertRefused(1, "no record is named 'c'");
        scan(CIRCLES, "-e", WORD, "--regions", bed("a 0 19")).assertRefused(1, "ends at 19", "has 18 residues");
        scan(CIRCLES, "-e", WORD, "--lift", 0).assertRefused(1, "'a' is not a region");
        scan(">c:1-7\nGATTACA", "-e", WORD, "--lift", 0).assertRefused(1, "7 residues, not 6", "--lift 1");
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() {
        scan(CIRCLES, "-e", WORD, "--circular", "--linear").assertRefused(2, "choose one");
        scan(CIRCLES, "-e", WORD, "--circular", "--lift", 0).assertRefused(2, "choose one");
        scan(CIRCLES, "-e", WORD, "--lift", 2).assertRefused(2, "0 or 1");
        scan(CIRCLES, "-e", WORD, "--mask-lower-case", "--ambiguous", "any").assertRefused(2, "would match");
        scan(CIRCLES, "-e", WORD, "--regions", bed("a 0 9"), "--format", "genbank")
                .assertRefused(2, "whole records");
    }

    @Test
    void shardsMergeToTheSingleRunAndOnlyWithTheirLike() {
        String fasta = ">c:50-450(-)\n" + ReadingPropertiesTest.letters(new Random(1), "ACGTACGTACGTacgtN", 400);
        String regions = "--regions=" + bed("c:50-450(-) 9 200\nc:50-450(-) 250 400");
        for (String option : List.of("--circular", "--lift=0", "--mask-lower-case", "--ambiguous=any", regions)) {
            List<Object> options =
                    List.of("-e", "regex A.?C", "-e", "exact AT", "--q-value", "--best", "--significance");
            List<Object> chosen =
                    Stream.concat(options.stream(), Stream.of(option)).toList();
            Path first = shard(fasta, chosen, 1);

            assertThat(Run.of("merge", first, shard(fasta, chosen, 2)).results())
                    .isEqualTo(scan(fasta, chosen.toArray()).results());
            Run.of("merge", first, shard(fasta, options, 2)).assertRefused(1, "this shard was made");
        }
    }

    @Test
    void bedtoolsFetchesTheMatchesFromOurBed() throws Exception {
        Path bed = Run.file(
                folder,
                "hits.bed",
                scan(CIRCLES, "-e", WORD, "--circular", "--format", "bed").results());
        List<String> pieces = tool("bedtools", "getfasta", "-s", "-tab", "-fi", "s.fa", "-bed", bed.toString())
                .map(line -> line.substring(line.indexOf('\t') + 1))
                .toList();

        assertThat(pieces).hasSize(6);
        assertThat(List.of(pieces.get(0), pieces.get(1) + pieces.get(2), pieces.get(3), pieces.get(5) + pieces.get(4)))
                .isEqualTo(scan(CIRCLES, "-e", WORD, "--circular").column("match"));
    }

    @Test
    void genomeToolsAcceptsOurGff3() throws Exception {
        String gff = scan(CIRCLES, "-e", WORD, "--circular", "--q-value", "--format", "gff3")
                .results();

        assertThat(gff).contains("\t16\t22\t", "circumference=18");
        assertThat(tool(
                        "gt",
                        "gff3validator",
                        Run.file(folder, "hits.gff3", gff).toString()))
                .containsExactly("input is valid GFF3");
    }

    private Stream<String> tool(String... command) throws IOException, InterruptedException {
        assumeTrue("true".equals(System.getenv("CI"))
                || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return out.lines();
    }

    private Path shard(String fasta, List<Object> options, int number) {
        Path file = folder.resolve("shard" + number);
        scan(
                        fasta,
                        Stream.concat(options.stream(), Stream.of("--shard", number + "/2", "-o", file))
                                .toArray())
                .results();
        return file;
    }

    private Path bed(String text) {
        return Run.file(folder, "regions.bed", text);
    }

    private Run scan(String text, Object... options) {
        return Run.of(Stream.concat(Stream.of("scan", Run.file(folder, "s.fa", text)), Stream.of(options))
                .toArray());
    }
}
