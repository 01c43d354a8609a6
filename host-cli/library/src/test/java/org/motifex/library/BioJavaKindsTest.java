package org.motifex.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biojava.nbio.core.alignment.SimpleAlignedSequence;
import org.biojava.nbio.core.alignment.template.AlignedSequence.Step;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.BasicSequence;
import org.biojava.nbio.core.sequence.ChromosomeSequence;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.GeneSequence;
import org.biojava.nbio.core.sequence.ProteinSequence;
import org.biojava.nbio.core.sequence.RNASequence;
import org.biojava.nbio.core.sequence.Strand;
import org.biojava.nbio.core.sequence.TranscriptSequence;
import org.biojava.nbio.core.sequence.compound.DNACompoundSet;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.edits.Edit;
import org.biojava.nbio.core.sequence.io.GenbankWriterHelper;
import org.biojava.nbio.core.sequence.loader.ArrayListProxySequenceReader;
import org.biojava.nbio.core.sequence.loader.StringProxySequenceReader;
import org.biojava.nbio.core.sequence.location.InsdcParser;
import org.biojava.nbio.core.sequence.storage.FourBitSequenceReader;
import org.biojava.nbio.core.sequence.storage.JoiningSequenceReader;
import org.biojava.nbio.core.sequence.storage.SingleCompoundSequenceReader;
import org.biojava.nbio.core.sequence.storage.TwoBitSequenceReader;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.biojava.nbio.core.sequence.views.RnaSequenceView;
import org.biojava.nbio.core.sequence.views.WindowedSequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.Features;
import org.motifex.host.Motifex;
import org.motifex.host.Search;

/** Every kind of sequence in biojava-core is scanned as the residues that it stands for. */
class BioJavaKindsTest {
    private static final String BASES = "TACAGGCTTAGCCATTGACGCTGATTACAGGTCATCCGTAAGCTTGCGAT";
    private static final DNACompoundSet DNA = DNACompoundSet.getDNACompoundSet();
    private static final AccessionID ID = new AccessionID("one");
    private static final Motifex MOTIFEX = Motifex.load();
    private static final Search WHOLE = MOTIFEX.search(Alphabet.DNA)
            .motif("regex ^.+$")
            .pValue(1)
            .strand(org.motifex.api.sequence.Strand.FORWARD)
            .prepare();

    @Test
    void aSequenceIsScannedAsItsOwnString() throws CompoundNotFoundException {
        DNASequence dna = new DNASequence(BASES);
        ArrayListProxySequenceReader<NucleotideCompound> listProxy = new ArrayListProxySequenceReader<>();
        listProxy.setCompoundSet(DNA);
        listProxy.setContents(BASES);
        Sequence<NucleotideCompound> joined = new JoiningSequenceReader<>(List.of(dna.getSubSequence(30, 40), dna));
        List<Step> steps = new ArrayList<>(Collections.nCopies(BASES.length(), Step.COMPOUND));
        steps.addAll(7, List.of(Step.GAP, Step.GAP));
        List<Sequence<?>> kinds = List.of(
                dna,
                new ChromosomeSequence(BASES),
                new BasicSequence<>(BASES, DNA),
                new RNASequence(BASES.replace('T', 'U')),
                dna.getRNASequence(),
                new RnaSequenceView(dna.getSubSequence(4, 30)),
                dna.getSubSequence(5, 40).getSubSequence(3, 20),
                dna.getReverse(),
                dna.getComplement(),
                dna.getReverseComplement().getSubSequence(2, 30).getInverse(),
                joined,
                joined.getInverse(),
                new DNASequence(new JoiningSequenceReader<>(List.of(dna, joined))),
                new InsdcParser().parse("join(3..9,complement(20..31))").getRelevantSubSequence(dna),
                new Edit.Insert<NucleotideCompound>("GGG", 4, 5).edit(dna),
                new Edit.Delete<NucleotideCompound>(4, 9).edit(dna),
                new Edit.Substitute<NucleotideCompound>("CC", 7).edit(dna),
                new WindowedSequence<>(dna, 10).get(2),
                listProxy,
                new StringProxySequenceReader<>(BASES, DNA),
                new DNASequence(new StringProxySequenceReader<>(BASES, DNA)),
                new TwoBitSequenceReader<>(BASES, DNA),
                new DNASequence(new TwoBitSequenceReader<>(BASES, DNA)),
                new FourBitSequenceReader<>(BASES + "NA", DNA),
                new SingleCompoundSequenceReader<>(dna.getCompoundAt(1), DNA, 9),
                new SimpleAlignedSequence<DNASequence, NucleotideCompound>(dna, steps),
                new ChromosomeSequence(BASES)
                        .addGene(ID, 21, 40, Strand.POSITIVE)
                        .getSubSequence(25, 30));

        assertThat(kinds)
                .allSatisfy(kind -> assertThat(WHOLE.scan(kind).map(Hit::match))
                        .as(kind.getClass().getSimpleName())
                        .containsExactly(
                                kind.getSequenceAsString().replace('U', 'T').replace('-', 'N')));
    }

    @Test
    void aProteinEndsBeforeItsFinalStop() throws CompoundNotFoundException {
        Search whole =
                MOTIFEX.search(Alphabet.PROTEIN).motif("regex ^.+$").pValue(1).prepare();

        assertThat(whole.scan(new ProteinSequence("MA*KDEL*")).map(Hit::match)).containsExactly("MA*KDEL");
    }

    @ParameterizedTest
    @EnumSource(Strand.class)
    void aGeneAndItsPartsAreTheirSpansOfTheChromosome(Strand strand) throws Exception {
        ChromosomeSequence chromosome = new ChromosomeSequence(BASES);
        GeneSequence gene = chromosome.addGene(ID, 21, 40, strand);
        TranscriptSequence transcript = gene.addTranscript(ID, 22, 39);
        transcript.addStartCodonSequence(ID, 23, 25);
        transcript.addStopCodonSequence(ID, 35, 37);
        List<DNASequence> parts = List.of(
                gene,
                transcript,
                gene.addExon(ID, 22, 28),
                gene.addIntron(ID, 29, 33),
                transcript.addCDS(ID, 23, 28, 0),
                transcript.getStartCodonSequence(),
                transcript.getStopCodonSequence());

        for (DNASequence part : parts) {
            String own = chromosome.getSequenceAsString(part.getBioBegin(), part.getBioEnd(), strand);
            assertThat(WHOLE.scan(part).map(Hit::match)).containsExactly(own);
            assertThat(WHOLE.scan(part).map(hit -> hit.sequence().name())).containsExactly("one");
            assertThat(Features.attach(chromosome, part, WHOLE.scan(part))
                            .get(0)
                            .getLocations()
                            .getSubSequence(chromosome)
                            .getSequenceAsString())
                    .isEqualTo(own);
        }
        assertThat(Features.attach(gene, WHOLE.scan(gene))
                        .get(0)
                        .getLocations()
                        .getSubSequence(gene)
                        .getSequenceAsString())
                .isEqualTo(chromosome.getSequenceAsString(21, 40, strand));
    }

    @Test
    void aSiteAcrossTheOriginIsFoundInACircleAndWrittenAsAJoin() throws Exception {
        DNASequence plasmid = new DNASequence("tacacccccccccccccgat");
        plasmid.setAccession(ID);
        Search circles =
                MOTIFEX.search(Alphabet.DNA).motif("exact GATTACA").circular().prepare();
        Search mirrored =
                MOTIFEX.search(Alphabet.DNA).motif("exact TGTAATC").circular().prepare();

        assertThat(circles.scan(plasmid).map(hit -> hit.start() + "-" + hit.end()))
                .containsExactly("18-24");
        assertThat(MOTIFEX.search(Alphabet.DNA).motif("exact GATTACA").prepare().scan(plasmid))
                .isEmpty();
        Features.attach(plasmid, circles.scan(plasmid));
        Features.attach(plasmid, plasmid.getInverse(), mirrored.scan(plasmid.getInverse()));
        ByteArrayOutputStream entry = new ByteArrayOutputStream();
        GenbankWriterHelper.writeNucleotideSequence(entry, List.of(plasmid));
        assertThat(entry.toString(StandardCharsets.UTF_8))
                .contains("  join(18..20,1..4)", "complement(join(18..20,1..4))");
        assertThatIllegalStateException().isThrownBy(MOTIFEX.search(Alphabet.PROTEIN)::circular);
    }
}
