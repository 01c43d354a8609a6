package org.motifex.host.internal.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.Test;
import org.motifex.api.command.Sequences;
import org.motifex.api.sequence.Alphabet;
import org.motifex.toolkit.LoadedSequences;

class LoadedSequencesTest {
    @Test
    void eachRecordKeepsItsOwnResiduesAndNoMore() throws CompoundNotFoundException {
        String longer = "GATTACA".repeat(20_000);
        Sequences source = new BioJavaSequences(
                List.of(new DNASequence(longer), new DNASequence("CC")), Reading.PLAIN, line -> {});

        assertThat(LoadedSequences.of(source, Alphabet.DNA).residues())
                .extracting(chunk -> Alphabet.DNA.decode(chunk.codes(), 0, chunk.codes().length))
                .containsExactly(longer, "CC");
    }
}
