package org.motifex.host.internal.sequence;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompound;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.template.Compound;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceSink;

/** BioJava sequences as records, read compound by compound so that no second copy is made as a string. */
public final class BioJavaSequences extends SequenceSet {
    private static final String SOURCE = "BioJava sequence";

    private final Iterable<? extends Sequence<?>> sequences;

    /** Sequences that can be gone through more than once. */
    public BioJavaSequences(Iterable<? extends Sequence<?>> sequences, Reading reading, Consumer<String> warnings) {
        super(reading, warnings);
        this.sequences = sequences;
    }

    /** That of the first residue's class, since BioJava's sequences know theirs. */
    @Override
    public List<Alphabet> likelyAlphabets() {
        for (Sequence<?> sequence : sequences) {
            if (sequence.getLength() > 0) {
                Sequence<?> own = GeneParts.ownResidues(sequence);
                boolean rna = own.getCompoundSet().getCompoundForString("T") == null;
                return List.of(
                        own.getCompoundAt(1) instanceof AminoAcidCompound
                                ? Alphabet.PROTEIN
                                : rna ? Alphabet.RNA : Alphabet.DNA);
            }
        }
        return List.of(Alphabet.DNA);
    }

    @Override
    public long expectedResidues() {
        long residues = 0;
        for (Sequence<?> sequence : sequences) {
            residues += sequence.getLength();
        }
        return residues;
    }

    @Override
    public SequenceCounts read(Alphabet alphabet, RecordSink sink) {
        Encoder encoder = encoder(alphabet, sink);
        encoder.enter(SOURCE);
        Optional<RegionCutter> cutter = reading().regions().map(regions -> new RegionCutter(regions, encoder));
        SequenceSink records = cutter.isPresent() ? cutter.get() : encoder;
        byte[] letters = new byte[1 << 12];
        for (Sequence<?> given : sequences) {
            Sequence<?> sequence = GeneParts.ownResidues(given);
            checkAlphabet(sequence, alphabet);
            records.begin(name(given));
            for (int done = 0; done < sequence.getLength(); done += letters.length) {
                int count = Math.min(letters.length, sequence.getLength() - done);
                for (int i = 0; i < count; i++) {
                    letters[i] = letter(sequence.getCompoundAt(done + i + 1), alphabet);
                }
                records.residues(letters, 0, count, 0);
            }
        }
        cutter.ifPresent(RegionCutter::finish);
        return encoder.finish();
    }

    /** A gap reads as an unknown residue, so that positions remain those of the caller's sequence. */
    private static byte letter(Compound compound, Alphabet alphabet) {
        char letter = compound.getShortName().charAt(0);
        return (byte) (Character.isLetter(letter) || letter == '*' ? letter : alphabet.letter(alphabet.wildcard()));
    }

    private static void checkAlphabet(Sequence<?> sequence, Alphabet alphabet) {
        Class<?> foreign = alphabet.isNucleotide() ? AminoAcidCompound.class : NucleotideCompound.class;
        Compound first = sequence.getLength() > 0 ? sequence.getCompoundAt(1) : null;
        // A compound of several letters, such as a codon, is in no alphabet.
        if (first != null && (foreign.isInstance(first) || first.getShortName().length() != 1)) {
            throw new InputException(
                    Location.of(SOURCE), "it is not " + alphabet, "prepare a search for the sequence's own alphabet");
        }
    }

    private static String name(Sequence<?> sequence) {
        try {
            AccessionID accession = sequence.getAccession();
            return accession == null || accession.getID() == null
                    ? ""
                    : accession.getID().strip().split("\\s", 2)[0];
        } catch (UnsupportedOperationException e) {
            return ""; // joined and edited sequences, and most readers, have no name
        }
    }
}
