package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.Test;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.cli.Run;
import org.motifex.host.Motifex;
import org.motifex.host.SearchBuilder;

class ExpressionStrandsTest {
    private static final List<String> PIECES =
            List.of("A", "C+", "[GT]", "R?", "(AC|G)", ".{1,3}", "(T|TT)*", "(^A|C)", "(G$|T)");
    private static final Motifex MOTIFEX = Motifex.load();

    @Test
    void aGapOfAnyWidthHasAnExactPValue() {
        Run run = Run.of("scan", "-e", "regex TTGACATATA.{0,50000}ATG", Run.GENOME);

        assertThat(run.results()).doesNotContain("p_value_kind");
        assertThat(run.numbers("p_value").get(0)).isCloseTo(Math.pow(4, -10), withinPercentage(0.01));
    }

    @Property(seed = "98", tries = 150)
    void theMinusStrandIsThePlusStrandOfTheReverseComplement(@ForAll long seed, @ForAll boolean keepNested)
            throws CompoundNotFoundException {
        Random random = new Random(seed);
        String motif = "regex "
                + random.ints(3, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining()) + "[ACG]";
        DNASequence dna = new DNASequence(random.ints(60, 0, 9)
                .mapToObj(i -> "ACGTACGTN".substring(i, i + 1))
                .collect(Collectors.joining()));
        SearchBuilder builder =
                MOTIFEX.search(Alphabet.DNA).motif(motif).option("keep-nested", keepNested ? "yes" : "no");

        Stream<String> minus =
                builder.strand(Strand.REVERSE).prepare().scan(dna).map(hit -> (61 - hit.end()) + hit.match());
        Stream<String> plus = builder.strand(Strand.FORWARD)
                .prepare()
                .scan(dna.getReverseComplement())
                .map(hit -> hit.start() + hit.match());

        assertThat(minus).as(motif).containsExactlyInAnyOrderElementsOf(plus.toList());
    }
}
