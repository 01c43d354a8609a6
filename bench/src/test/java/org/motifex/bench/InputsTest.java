package org.motifex.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.Location;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.sequence.Alphabet;

class InputsTest {

    @Test
    void guidesAreWordsWithTheirMismatches() {
        assertThat(GuidesJob.guides(2, 5, 1)).matches(">g1 mismatches=1\n[ACGT]{5}\n>g2 mismatches=1\n[ACGT]{5}\n");
    }

    @Test
    void aCollectionRepeatsItsMatricesWithOtherCounts() {
        String[] rows = CollectionJob.perturbed(">MA1.1 x\nA [ 1000 0 ]\n", 2).split(">m\\d\n", -1);

        assertThat(List.of(rows).subList(1, 3))
                .doesNotHaveDuplicates()
                .allMatch(row -> row.matches("A \\[ (9|1[01])\\d\\d [012] ]\n"));
    }

    @Test
    void recordsAreJoinedByAnNAndRepeated(@TempDir Path scratch) throws IOException {
        Genome genome = Genome.read(Files.writeString(scratch.resolve("in"), ">a\nac\r\nG\n>b\nT\n"));

        genome.write(2, scratch.resolve("fasta"), scratch.resolve("bare"));

        assertThat(scratch.resolve("fasta")).hasContent(">genome\nACGNT\nACGNT\n");
        assertThat(scratch.resolve("bare")).hasContent("ACGNTACGNT");
    }

    @Test
    void peersGetBothStrandsOfTheMatricesThatCanReachTheThreshold() {
        double[][] weights = {{1, 2, 3, 4}, {0, 0, 0, 0.5}};
        List<MotifSource> motifs =
                List.of(new Matrix("M", "", Alphabet.DNA, Matrix.Kind.WEIGHTS, weights, Location.of("m")));

        assertThat(PeerMatrices.lines(motifs, Cutoff.pValue(0.25)))
                .containsExactly(
                        "M + 4000 2 1000 2000 3000 4000 0 0 0 500", "M - 4000 2 500 0 0 0 4000 3000 2000 1000");
        assertThat(PeerMatrices.lines(motifs, Cutoff.pValue(0.01))).isEmpty();
    }

    @Test
    void aMisspeltOptionGetsTheValidOnes() {
        Options options = Options.parse(List.of("--round", "5"));

        assertThat(options.count("--rounds", 3)).isEqualTo(3);
        assertThatThrownBy(options::rejectUnread).hasMessage("this job has no option --round; it takes --rounds");
    }

    @Test
    void aVariantSetsVariablesAndItsOptionsReplaceTheSharedOnes() {
        Command scan = Variant.parse("--threads=1 OPTS='-Da=b -Xmx1g' --engine portable")
                .scan(Path.of("bin"), Map.of("--threads", "2", "--seed", "3"));

        assertThat(scan.words()).endsWith("--quiet", "--threads=1", "--engine", "portable", "--seed", "3");
        assertThat(scan.environment()).isEqualTo(Map.of("OPTS", "-Da=b -Xmx1g"));
    }

    @Test
    void peaksAreTheSamePiecesOfTheGenomeEveryTime() {
        Genome genome = new Genome("ACGTT");

        assertThat(genome.cut(50, 4)).hasSize(50).containsOnly("ACGT", "CGTT").isEqualTo(genome.cut(50, 4));
    }
}
