package org.motifex.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.ProteinSequence;
import org.biojava.nbio.core.sequence.RNASequence;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.features.FeatureInterface;
import org.biojava.nbio.core.sequence.features.TextFeature;
import org.biojava.nbio.core.sequence.template.AbstractSequence;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.hit.Hit;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.Run;
import org.motifex.host.Features;
import org.motifex.host.Motifex;
import org.motifex.host.Search;
import org.motifex.host.SearchBuilder;

class FeaturesTest {
    private static final Motifex MOTIFEX = Motifex.load();
    private static final Search WORD =
            MOTIFEX.search(Alphabet.DNA).motif("exact AAC name=word").prepare();

    @Test
    void aFeatureHasItsHitsPlaceScoreAndPValue() throws CompoundNotFoundException {
        RNASequence rna = new RNASequence("GGUUG");

        Features.attach(rna, WORD.scan(rna));

        FeatureInterface<?, ?> feature = rna.getFeaturesByType("misc_feature").get(0);
        assertThat(place(feature)).isEqualTo("2..4-");
        assertThat(Stream.of("label", "score", "p_value", "match"))
                .map(name -> feature.getQualifiers().get(name).get(0).getValue())
                .containsExactly("word", "3.000", "1.5625e-02", "AAC");
        assertThat(feature.getUserObject()).isEqualTo(WORD.scan(rna).findFirst().orElseThrow());
    }

    @Test
    void aProteinFeatureHasNoStrand() throws CompoundNotFoundException {
        ProteinSequence protein = new ProteinSequence("MKNASAW");
        Search search =
                MOTIFEX.search(Alphabet.PROTEIN).motif("prosite N-{P}-[ST]-{P}").prepare();

        assertThat(Features.attach(protein, search.scan(protein)))
                .map(FeaturesTest::place)
                .containsExactly("3..6.");
    }

    @Test
    void thePartsOfAPatternAreChildrenFromLeftToRight(@TempDir Path folder) throws CompoundNotFoundException {
        Path pattern =
                Run.file(folder, "p.pattern", "pattern p\nfirst: exact AAC\nand second: exact GGA spacer=2..2\n");
        DNASequence dna = new DNASequence("ATCCAAGTT");

        Features.attach(
                dna, MOTIFEX.search(Alphabet.DNA).motifFile(pattern).prepare().scan(dna));

        assertThat(dna.getFeatures()).map(FeaturesTest::place).containsExactly("2..9-");
        assertThat(dna.getFeatures().get(0).getChildrenFeatures())
                .extracting(FeatureInterface::getShortDescription, FeaturesTest::place)
                .containsExactly(tuple("second", "2..4-"), tuple("first", "7..9-"));
    }

    @Property(seed = "7", tries = 100)
    void featuresOfAnyViewCoverTheWordAndAreListedAsIfAddedOneByOne(@ForAll long seed)
            throws CompoundNotFoundException {
        Random random = new Random(seed);
        DNASequence dna = randomDna(random, 200);
        DNASequence oneByOne = new DNASequence(dna.getSequenceAsString());
        TextFeature<AbstractSequence<NucleotideCompound>, NucleotideCompound> gene =
                new TextFeature<>("gene", "", "", "");
        dna.addFeature(90, 120, gene);
        oneByOne.addFeature(gene);
        Sequence<NucleotideCompound> view = dna;
        for (int layers = random.nextInt(5); layers > 0; layers--) {
            view = random.nextBoolean()
                    ? view.getInverse()
                    : view.getSubSequence(1 + random.nextInt(20), view.getLength() - random.nextInt(20));
        }

        Features.attach(dna, view, WORD.scan(view)).forEach(oneByOne::addFeature);

        assertThat(dna.getFeatures()).isEqualTo(oneByOne.getFeatures());
        assertThat(dna.getFeaturesByType("misc_feature"))
                .isEqualTo(oneByOne.getFeaturesByType("misc_feature"))
                .hasSize((int) WORD.scan(view).count())
                .allMatch(feature -> feature.getLocations()
                        .getSubSequence(dna)
                        .getSequenceAsString()
                        .equals("AAC"));
    }

    @Test
    void hitsThatCannotBePlacedAreRefusedAndNothingIsAdded() throws CompoundNotFoundException {
        DNASequence dna = new DNASequence("AACAA");
        DNASequence longer = new DNASequence("AACAAC");

        assertThatThrownBy(() -> Features.attach(dna, WORD.scan(longer))).hasMessageContaining("4..6");
        assertThatThrownBy(() -> Features.attach(dna, longer.getSubSequence(1, 3), Stream.of()))
                .hasMessageContaining("another sequence");
        assertThatThrownBy(() -> Features.attach(dna, dna.getReverse(), Stream.of()))
                .hasMessageContaining("neither strand");
        assertThat(dna.getFeatures()).isEmpty();
    }

    @Test
    void oneSearchGivesTheSameHitsOnManyThreadsAtOnce(@TempDir Path folder) throws Exception {
        int threads = 8;
        SearchBuilder builder = MOTIFEX.search(Alphabet.DNA)
                .motifFile(Path.of(Run.LEXA))
                .motifFile(Run.file(folder, "p.pattern", "pattern p\na: exact TTGA\nand b: exact TAT spacer=5..9\n"));
        Stream.of(
                        "percent AAAATTTT min=7",
                        "regex TTG.{2,9}A(CG|T)+C",
                        "stem-loop stem=6 loop=3..6 min=12",
                        "repeat length=6 gap=0..5 min=6")
                .forEach(builder::motif);
        DNASequence dna = randomDna(new Random(1), 40_000);
        List<String> alone = builder.prepare().scan(dna).map(FeaturesTest::row).toList();
        // A search that is still unused, so that the threads also race to fill whatever is made on demand.
        Search shared = builder.prepare();
        CyclicBarrier start = new CyclicBarrier(threads);
        Callable<List<String>> scan = () -> {
            start.await();
            return shared.scan(dna).map(FeaturesTest::row).toList();
        };

        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<List<String>> rows : pool.invokeAll(Collections.nCopies(3 * threads, scan))) {
                assertThat(rows.get()).isEqualTo(alone);
            }
        } finally {
            pool.shutdown();
        }
        assertThat(shared.scan(dna).map(hit -> hit.motif().id()).distinct()).hasSize(6);
    }

    private static String row(Hit hit) {
        return List.of(hit.motif().id(), hit.start(), hit.end(), hit.strand(), hit.score(), hit.pValue(), hit.parts())
                .toString();
    }

    private static DNASequence randomDna(Random random, int length) throws CompoundNotFoundException {
        byte[] codes = new byte[length];
        Background.uniform(Alphabet.DNA).sample(random, codes);
        return new DNASequence(Alphabet.DNA.decode(codes, 0, length));
    }

    private static String place(FeatureInterface<?, ?> feature) {
        return feature.getLocations().getStart().getPosition() + ".."
                + feature.getLocations().getEnd().getPosition()
                + feature.getLocations().getStrand().getStringRepresentation();
    }
}
