package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.Motifex;
import org.motifex.host.Search;

class StrangersPluginsTest {
    @TempDir
    static Path folder;

    private static Path jar;
    private static Path fasta;
    private static String run;

    @BeforeAll
    static void install() throws IOException {
        jar = StrangersPlugins.write(folder, folder.resolve("plugins/stranger.jar"));
        fasta = Run.file(folder, "two.fa", ">a\nAGGATTCCTACCCA\n>b\nTGGGTTTT\n");
        run = "run " + Run.file(folder, "length.txt", "3\n");
    }

    private static Run with(String command, Object... args) {
        return Run.of(Stream.concat(Stream.of(command, "--plugin-dir", jar.getParent()), Stream.of(args))
                .toArray());
    }

    @Test
    void enrichCountsAStrangersMotifsAndSavesTheirPartsAndColumns() throws IOException {
        Path peaks = Run.file(folder, "peaks.fa", ">a\nAGGATACCCA\n>b\nTGGGTTTT\n>c\nATATAT\n>d\nTTTCCTT\n");
        Path sites = folder.resolve("sites.tsv");

        Run enrich = with("enrich", "-e", run, "-e", "cut cut", "--save-sites", sites, "--site-q-value", 1, peaks);

        assertThat(enrich.column("sequences")).containsExactly("2", "2");
        assertThat(Files.readAllLines(sites))
                .containsExactlyInAnyOrderElementsOf(with("scan", "-e", run, "-e", "cut cut", peaks)
                        .results()
                        .lines()
                        .toList());
    }

    @Test
    void anAnnotationAddsColumnsAndPartsThatAreEmptyForOtherMotifs() {
        Run scan = with("scan", "-e", "cut cut", "-e", "exact TAC", fasta);

        assertThat(scan.column("cut")).containsExactly("2", "8", "");
        assertThat(scan.column("shown")).containsExactly("G^GA", "G^GA", "");
        assertThat(scan.column("parts")).containsExactly("tail:3-4", "tail:6-7", "");
    }

    @Test
    void addedValuesReachJava() throws CompoundNotFoundException {
        Search search = Motifex.load(jar.getParent())
                .search(Alphabet.DNA)
                .motif("cut cut")
                .prepare();

        assertThat(search.scan(new DNASequence("ATCCA")).map(Hit::extras))
                .containsExactly(List.of("tail:2-3", "4", "G^GA"));
    }

    @Test
    void aMatcherReportsPartsAndValuesOnBothStrands() {
        Run scan = with("scan", "-e", run, fasta);

        assertThat(scan.column("parts")).containsExactly("last:13-13", "last:2-2");
        assertThat(scan.column("next")).containsExactly("A", "A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsv", "csv", "jsonl", "gff3", "fimo", "genbank"})
    void addedColumnsReachTheWritersUnderAnyAmbiguityPolicy(String format) {
        assertThat(with("scan", "-e", "cut cut", "--ambiguous", "any", "--format", format, fasta)
                        .results())
                .contains("shown", "G^GA");
    }

    @Test
    void addedColumnsFollowThoseOfStagesInShardsToo() {
        List<Object> options = List.of("-e", "cut cut", "-e", run, "--q-value", "--best", "--significance", fasta);
        String whole = with("scan", options.toArray()).results();

        assertThat(whole.lines().findFirst().orElseThrow())
                .endsWith("match\tparts\tq_value\tcount\tsignificance\taccuracy\tcut\tshown\tnext");
        assertThat(whole).contains("\t2\tG^GA\t\n");
        assertThat(merged(options)).isEqualTo(whole);
    }

    private static String merged(List<Object> options) {
        for (int shard = 1; shard <= 2; shard++) {
            Stream<Object> share = Stream.of("--shard", shard + "/2", "-o", folder.resolve(shard + ".shard"));
            with("scan", Stream.concat(options.stream(), share).toArray()).results();
        }
        return with("merge", folder.resolve("1.shard"), folder.resolve("2.shard"))
                .results();
    }

    @Test
    void theNameOfABuiltInColumnIsRefused() {
        with("scan", "-e", "cut q_value", fasta).assertRefused(1, "'q_value', which Motifex has already");
    }

    @Test
    void aWriterGetsItsOptionsThroughShards() {
        List<Object> options = List.of("-e", "exact TAC", "--format", "titled", "--title", "mine", fasta);

        assertThat(with("scan", options.toArray()).results())
                .isEqualTo("mine\na\n")
                .isEqualTo(merged(options));
    }

    @Test
    void aMotifKeepsItsMatrixUnderCutOffsAndPolicies() {
        Path matrix = Run.file(folder, "m.jaspar", ">M1 m\nA [0 9 0]\nC [0 0 9]\nG [0 0 0]\nT [9 0 0]\n");

        assertThat(with(
                                "scan",
                                "-e",
                                "matrix " + matrix + " p=0.02 name=x",
                                "--ambiguous",
                                "mean",
                                "--format",
                                "titled",
                                fasta)
                        .results())
                .isEqualTo("untitled\na M1\n");
    }

    @Test
    void aReportHasALogoOfOfferedFrequenciesFromADeviceWithItsOptions() throws IOException {
        Path page = folder.resolve("report.html");
        with("scan", "-e", run, "--stamp", "mine", "--report", page, fasta).results();

        byte[] logo = "<svg id=\"mineCompactLogo\"></svg>".getBytes(StandardCharsets.UTF_8);
        assertThat(Files.readString(page)).contains(Base64.getEncoder().encodeToString(logo));
    }

    @Test
    void aSequenceFormatGetsItsOptionsAndItsRivalIsNamed() {
        Run scan = with(
                "scan",
                "-e",
                "exact TAC",
                "--record-name",
                "mine",
                Run.file(folder, "bare", "TTTTACAAAAAAAAAAAAAAAAAAAAAAAA\n"));

        assertThat(scan.column("sequence")).containsExactly("mine");
        assertThat(scan.err())
                .containsOnlyOnce("claims it too")
                .contains("sequence-format:ahead or sequence-format:", "disable");
    }

    @Test
    void twoMotifFormatsThatAreEquallySureAreNamed() {
        Run scan = with(
                "scan",
                "-m",
                Run.file(folder, "rival", ">M1 RIVAL\nA [0 9]\nC [9 0]\nG [0 0]\nT [0 0]\n"),
                "-p",
                "0.1",
                fasta);

        assertThat(scan.column("motif")).contains("M1");
        assertThat(scan.err()).containsOnlyOnce("motif-format:jaspar or motif-format:profiles");
    }

    @Test
    void aFormatSuppliesWhatAnotherSkips() {
        Path prosite = Run.file(folder, "prosite.dat", """
                ID   ONE; PATTERN.
                AC   PS00001;
                PA   E-L-V.
                //
                ID   TWO; MATRIX.
                AC   PS50001;
                //
                """);
        Path protein = Run.file(folder, "protein.fa", ">p\nMELVWWQEF\n");
        Run scan = with("scan", "-m", prosite, protein);

        assertThat(scan.column("match")).containsExactly("ELV", "WW");
        assertThat(scan.err()).doesNotContain("skipped");
        assertThat(Run.of("scan", "-m", prosite, protein).err()).contains("skipped 1 of 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "4"}) // every sequence is listed for the first, and a sample is drawn for the second
    void theCheckTriesAClassOnASampleAndAMethodOnItsModel(String length) {
        String table = Run.of("plugins", "--check", jar, "--sample", Run.file(folder, "sample", length))
                .out();

        assertThat(table)
                .contains("run\texample\tpassed", "run\tbad-input\tpassed", "run\tmin-score\tpassed")
                .contains("right\tscore-distribution\tpassed", "wrong\tscore-distribution\tfailed");
    }
}
