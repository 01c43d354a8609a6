package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.testdata.TestData;

class FuzzyTest {
    private static final String SOS = "fuzzy TACTGTATATATATACAGTA edits=4";
    private static final String GUIDE = "GAGTCCGAGCAGAAGAAGAA";
    private static final Path EXAMPLE = TestData.checkout().resolve("examples/crispr");
    private static final Path SITES = EXAMPLE.resolve("sites.fa");

    @TempDir
    Path folder;

    @Test
    void theSosBoxHas46EndsIn22Runs() {
        List<Double> scores = Run.of("scan", "-e", SOS + " all-ends=yes", "--strand", "+", Run.GENOME)
                .numbers("score");
        assertThat(List.of(18.0, 17.0, 16.0).stream().map(score -> Collections.frequency(scores, score)))
                .containsExactly(3, 11, 32);
        assertThat(Run.of("scan", "-e", SOS, "--strand", "+", Run.GENOME).column("end"))
                .hasSize(22);
    }

    @Test
    void theExampleFindsBulgesBesideAPam() {
        Run run = Run.of("scan", "-m", EXAMPLE.resolve("emx1.pattern"), SITES);
        assertThat(run.column("sequence")).containsExactly("on-target", "on-target", "dna-bulge", "rna-bulge");
        assertThat(run.column("parts")).endsWith("guide:6-26,pam:27-29", "guide:6-24,pam:25-27");
    }

    @Test
    void aFileOfWordsTakesEditsAndTheCigarReadsAlongTheStrand() {
        Path words = Run.file(folder, "words.fa", ">a edits=1\n" + GUIDE + "\n>b deletions=1\nTTCTTCTTCTGCTCGGACTC\n");
        Run run = Run.of("scan", "-m", words, SITES);
        assertThat(run.column("cigar"))
                .containsExactlyInAnyOrder("20=", "20=", "10=1I10=", "9=1D10=", "10=1D9=", "20=", "20=");
    }

    @Test
    void seedsFindWhatPlainAlignmentFindsInALongRecord() {
        byte[] codes = new byte[70_000];
        Background.uniform(Alphabet.DNA).sample(new Random(1), codes);
        StringBuilder words = new StringBuilder();
        for (int end = (1 << 15) - 2; end <= (1 << 15) + 12; end += 3) {
            words.append(">w" + end + " edits=1 all-ends=yes\n" + Alphabet.DNA.decode(codes, end - 10, end) + "\n");
        }
        Path motifs = Run.file(folder, "words.fa", words.toString());
        Path record = Run.file(folder, "long.fa", ">r\n" + Alphabet.DNA.decode(codes, 0, codes.length) + "\n");
        assertThat(Run.of("scan", "-m", motifs, record).results())
                .contains("10=")
                .isEqualTo(Run.of("scan", "-m", motifs, "--engine", "own-matcher", record)
                        .results());
    }

    @Test
    void ambiguousResiduesAreMismatches() {
        Path record = Run.file(folder, "n.fa", ">r\n" + "N".repeat(500) + "GAGTCCGAGNAGAAGAAGAA\n");
        assertThat(Run.of("scan", "-e", "fuzzy " + GUIDE + " edits=4", record).column("cigar"))
                .containsExactly("9=1X10=");
    }

    @Test
    void statsEnrichAndVariantsTakeIt() {
        String motif = "fuzzy " + GUIDE + " edits=2";
        assertThat(Run.of("stats", "-e", motif, "--length", 1000).column("method"))
                .containsExactly("edit-automaton");
        assertThat(Run.of("enrich", "-e", motif, SITES).column("sequences")).containsExactly("4");
        Path vcf = Run.file(
                folder,
                "one.vcf",
                "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"
                        + "on-target\t15\tv\tC\tCT\t.\t.\t.\n");
        assertThat(Run.of("variants", "-e", motif, "--genome", SITES, vcf).numbers("alt_score"))
                .containsExactly(19.0);
    }

    @Test
    void badDefinitionsAreRefused() {
        assertThat(Run.of("scan", "-e", "fuzzy ACGT edits=4", SITES).err()).contains("allow at most 3");
        assertThat(Run.of("scan", "-e", "fuzzy ACGT", SITES).err()).contains("fuzzy needs edits");
    }
}
