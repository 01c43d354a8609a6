package org.motifex.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.ProteinSequence;
import org.biojava.nbio.core.sequence.RNASequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.InputException;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.cli.Run;
import org.motifex.host.Motifex;
import org.motifex.host.Search;

/** The library entry point with the built-in plugins. */
class LibraryTest {
    private static final String RECA = "GGCCTTGATACTGTATGAGCATACAGTATAATTGC";

    private final Search search = Motifex.load()
            .search(Alphabet.DNA)
            .motifFile(Path.of(Run.LEXA))
            .pValue(1e-7)
            .prepare();

    @Test
    void aBioJavaSequenceGivesHitsInItsOwnCoordinates() throws CompoundNotFoundException {
        DNASequence dna = new DNASequence(RECA);
        dna.setAccession(new AccessionID("recA promoter"));

        assertThat(search.scan(dna))
                .extracting(hit -> hit.sequence().name(), Hit::start, Hit::end, Hit::strand)
                .containsExactly(tuple("recA", 9L, 28L, Strand.FORWARD), tuple("recA", 9L, 28L, Strand.REVERSE));
    }

    @Test
    void viewsAndRnaAreScannedToo() throws CompoundNotFoundException {
        assertThat(search.scan(new DNASequence(RECA).getReverseComplement()))
                .extracting(Hit::start)
                .containsExactly(8L, 8L);
        assertThat(search.scan(new DNASequence(RECA).getSubSequence(9, 28)))
                .extracting(Hit::start)
                .containsExactly(1L, 1L);
        assertThat(search.scan(new RNASequence(RECA.replace('T', 'U')))).hasSize(2);
    }

    @Test
    void manySequencesComeBackInOrder() throws CompoundNotFoundException {
        List<Long> indexes = new ArrayList<>();

        search.scan(
                Collections.nCopies(20_000, new DNASequence(RECA)),
                hit -> indexes.add(hit.sequence().index()));

        assertThat(indexes).hasSize(40_000).isSorted();
    }

    @Test
    void aProteinIsRefusedEvenIfItsLettersCouldBeBases() throws CompoundNotFoundException {
        ProteinSequence protein = new ProteinSequence("GATTACA");

        assertThatThrownBy(() -> search.scan(protein))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not DNA");
    }

    @Test
    void aMisspeltOptionIsRefused() {
        assertThatThrownBy(() -> Motifex.load().search(Alphabet.DNA).option("keep-nestd", "yes"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'keep-nestd'", "keep-nested");
    }

    @Test
    void settingsMeanWhatTheyDoOnTheCommandLine(@TempDir Path folder) throws CompoundNotFoundException {
        Search chosen = Motifex.load()
                .search(Alphabet.DNA)
                .motifFile(Path.of(Run.LEXA))
                .motif("regex TA+")
                .weighting(Weighting.hertz())
                .engine("brute-force")
                .strand(Strand.REVERSE)
                .score(0)
                .option("keep-nested", "yes")
                .prepare();
        Run scan = Run.of(
                "scan",
                "-m",
                Run.LEXA,
                "-e",
                "regex TA+",
                "--weights=hertz",
                "--engine=brute-force",
                "--strand=-",
                "--score=0",
                "--keep-nested",
                Run.file(folder, "s.fa", ">s\n" + RECA));

        assertThat(chosen.scan(new DNASequence(RECA)).map(Hit::score))
                .hasSizeGreaterThan(1)
                .isEqualTo(scan.numbers("score"));
    }
}
