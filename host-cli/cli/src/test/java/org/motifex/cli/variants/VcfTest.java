package org.motifex.cli.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** What {@code variants} reads, writes and refuses. */
class VcfTest {
    private static final String HEADER = Calls.HEADER + "\n";
    private static final String LOSS = "1 4 . A C . . .";
    private static final String WITH_SAMPLES = """
            ##fileformat=VCFv4.2
            ##contig=<ID=1>
            ##INFO=<ID=DP,Number=1,Type=Integer,Description="Depth, of all">
            ##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
            ##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Depth">
            #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tyou\tme
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void readsEveryVersionAndCountsAllelesWithoutASequence(int minor) {
        Run run = run(HEADER.replace("4.3", "4." + minor)
                + lines(
                        "1 0 . N .[1:5[ . . .",
                        "1 3 . G <DEL>,<*>,G]1:9],G. . . .",
                        "1 3 . G . . . .",
                        "1 4 a;b a *,c . . ."));

        assertThat(run.column("alt")).containsExactly("c");
        assertThat(run.err()).containsOnlyOnce("warning: skipped 6 alleles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "GT 1 1",
                "GT |0|1 2",
                "GT /0/1 .",
                "GT 0|0|1 3",
                "GT ./1 .",
                "GT:DP:PS 1|0 1",
                "GT:LAA 1/1: 1,2",
                "DP 7 ''",
                "GT . ''",
                "GT:DP : ''"
            })
    void readsGenotypesOfAnyPloidyWithValuesLeftOut(String format, String value, String haplotype) {
        Run run = run(WITH_SAMPLES + lines(LOSS + " " + format + " . " + value), "--sample", "me");

        assertThat(String.join(" ", run.column("haplotype"))).isEqualTo(haplotype);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 4 . CC T . . .     | REF is CC, but the genome has AA at 1:4; the VCF may be of another assembly
            1 99 . A C . . .     | lies outside
            2 4 . A C . . .      | no sequence named '2'
            chr1 4 . A C . . .   | calls this sequence 'chr1', but the genome calls it '1'
            1 4 . A              | 4 of the header's 8 columns
            1 4e0 . A C . . .    | position '4e0'
            1 4 . A - . . .      | ALT '-' is not a sequence of bases
            1 4 . A C, . . .     | ALT '' is not a sequence of bases
            '##contig=<ID=2>'    | bcftools concat
            """)
    void aBadLineIsNamedAndLeavesNoOutput(String line, String message) {
        Path output = folder.resolve("effects.tsv");

        run(HEADER + lines(LOSS, line), "-o", output).assertRefused(1, "calls.vcf:4", message);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("genome.fa", "calls.vcf");
    }

    @Test
    void aFaultAfterManyRowsLeavesNoOutput() {
        run(HEADER + lines(LOSS).repeat(5000) + "1\t4", "--format", "vcf", "-o", folder.resolve("effects.vcf.gz"))
                .assertRefused(1, "calls.vcf:5003");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("genome.fa", "calls.vcf");
    }

    @Test
    void theLastSampleMayBeEmptyFromVersion45On() {
        String line = lines(LOSS + " LAA 1 ");

        assertThat(run(WITH_SAMPLES.replace("4.2", "4.5") + line, "--format", "vcf")
                        .results())
                .endsWith("\tLAA\t1\t\n");
        run(WITH_SAMPLES + line).assertRefused(1, "10 of the header's 11 columns");
    }

    @Test
    void mismatchesCanBeSkippedAndCounted() {
        Run run = run(HEADER + lines("1 4 . C T . . .", "2 4 . A C . . .", LOSS), "--skip-mismatches");

        assertThat(run.column("effect")).containsExactly("loss");
        assertThat(run.err()).contains("skipped 2 variants", "calls.vcf:3");
    }

    @Test
    void anotherNameForTheSequenceIsNeitherSkippedNorLeftOutOfARegion() {
        run(HEADER + lines("chr" + LOSS), "--skip-mismatches").assertRefused(1, "'chr1'", "'1'");
        run(HEADER + lines("chr" + LOSS), "--region", "1:1-9").assertRefused(1, "'chr1'", "'1'");
    }

    @Test
    void refSaysWhichBaseAnAmbiguousLetterOfTheGenomeIs() {
        assertThat(run(HEADER + lines("1 11 . A G . . .")).column("ref_match")).containsExactly("GAATTC");
    }

    @Test
    void mistakesInTheCommandAreNamed() {
        run(HEADER, "-e", "regex GA+T").assertRefused(1, "GA+T", "upper limit");
        run(WITH_SAMPLES, "--sample", "mee").assertRefused(1, "no sample 'mee' (did you mean 'me'?); list");
        run(WITH_SAMPLES.replace("you", "me"), "--sample", "me").assertRefused(1, "two samples are named 'me'");
        run(HEADER, "--region", "chr1").assertRefused(2, "--region chr1");
        Calls.run(folder.resolve("calls.vcf"), folder.resolve("genome.fa"), "-e", "exact GAATTC")
                .assertRefused(1, "this is a VCF file");
    }

    @Test
    void aTruncatedFileIsRefused() throws IOException {
        run("").assertRefused(1, "empty");
        run("##fileformat=VCFv4.2\n##cont").assertRefused(1, "#CHROM");
        Path packed = folder.resolve("calls.vcf.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write((HEADER + lines(LOSS)).getBytes(StandardCharsets.UTF_8));
        }
        Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), (int) Files.size(packed) - 12));
        Calls.run(genome(), packed, "-e", "exact GAATTC").assertRefused(1, "truncated");
    }

    @Test
    void readsAPipe() {
        InputStream before = System.in;
        try {
            System.setIn(new ByteArrayInputStream((HEADER + lines(LOSS)).getBytes(StandardCharsets.UTF_8)));
            assertThat(Calls.run(genome(), Path.of("-"), "-e", "exact GAATTC").column("effect"))
                    .containsExactly("loss");
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void readsTheLastSampleOfALineOfSixMegabytes() {
        String names = IntStream.range(0, 400_000).mapToObj(i -> "\ts" + i).collect(Collectors.joining());
        String line = LOSS + " GT:AD" + " 0|0:1234,12345".repeat(400_000) + " 0|1";

        assertThat(run(Calls.HEADER + "\tFORMAT" + names + "\tme\n" + lines(line), "--sample", "me")
                        .column("haplotype"))
                .containsExactly("2");
    }

    @Test
    void bcftoolsReadsTheSameAllelesAndOurField() throws IOException, InterruptedException {
        String vcf = WITH_SAMPLES
                + lines(
                        "1 4 rs1;rs2 A C,G 3.5 PASS DP=3 GT:DP 0/0:1 1|2",
                        "1 6 . TT T . . . GT ./. 0/1",
                        "1 16 . A C . . . GT 1 1");
        Run table = run(vcf);
        Path packed = folder.resolve("effects.vcf.gz");
        run(vcf, "--format", "vcf", "-o", packed).results();

        bcftools("norm", "-m-", "-o", "split.vcf", "calls.vcf");
        assertThat(table.results()
                        .lines()
                        .skip(1)
                        .map(line -> String.join(" ", List.of(line.split("\t")).subList(0, 5))))
                .containsExactlyElementsOf(
                        bcftools("query", "-i", "POS<10", "-f", "%CHROM %POS %ID %REF %ALT\\n", "split.vcf")
                                .lines()
                                .toList());
        assertThat(bcftools("annotate", "--no-version", "-x", "INFO/MOTIFEX", packed.toString()))
                .isEqualTo(bcftools("view", "--no-version", "calls.vcf"));
        assertThat(Stream.of(bcftools("query", "-i", "POS<10", "-f", "%INFO/MOTIFEX\\n", packed.toString())
                                .split("[,\n]"))
                        .map(entry -> entry.replace("%20", " ").replace('|', '\t')))
                .containsExactlyElementsOf(table.results()
                        .lines()
                        .skip(1)
                        .map(line -> line.split("\t", 5)[4])
                        .toList());
    }

    @Test
    void annotatingAgainReplacesTheField() {
        String once = run(HEADER + lines(LOSS), "--format", "vcf").results();

        assertThat(once).contains("MOTIFEX=C|");
        assertThat(run(once, "--format", "vcf").results()).isEqualTo(once);
    }

    /** Its output, once it has ended without a warning. */
    private String bcftools(String... arguments) throws IOException, InterruptedException {
        assumeTrue("true".equals(System.getenv("CI"))
                || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "bcftools"))));
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(Stream.concat(Stream.of("bcftools"), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(Files.readString(errors)).doesNotContain("[W::", "[E::", "Warning");
        return out;
    }

    private static String lines(String... lines) {
        return (String.join("\n", lines) + "\n").replace(' ', '\t');
    }

    private Path genome() {
        return Run.file(folder, "genome.fa", ">1\nCCGAATTCGGRATTCAA\n");
    }

    private Run run(String vcf, Object... options) {
        return Calls.run(
                genome(),
                Run.file(folder, "calls.vcf", vcf),
                Stream.concat(Stream.of("-e", "exact GAATTC"), Stream.of(options))
                        .toArray());
    }
}
