package org.motifex.host.internal.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.markov.BackgroundFit;
import org.motifex.toolkit.markov.ResidueSample;
import org.motifex.toolkit.markov.WordCounts;
import org.motifex.toolkit.markov.Words;

class BackgroundFitTest {
    private static final Background UNIFORM = Background.uniform(Alphabet.DNA);

    private final Random random = new Random(1);

    private static Background gc(double share) {
        return Background.of(Alphabet.DNA, 1 - share, share, share, 1 - share);
    }

    private List<byte[]> draw(Background source, int count, int length) {
        List<byte[]> records =
                Stream.generate(() -> new byte[length]).limit(count).toList();
        records.forEach(codes -> source.sample(random, codes));
        return records;
    }

    private static List<byte[]> join(List<byte[]> first, List<byte[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static BackgroundFit fit(Background background, Strands strands, List<byte[]> records) {
        BackgroundFit fit = new BackgroundFit(
                background, false, strands.in(background.alphabet()).size() == 2);
        RecordSink sink = fit.watching(RecordSink.DISCARD);
        for (byte[] codes : records) {
            sink.codes(codes, codes.length);
            sink.end();
        }
        return fit;
    }

    @Property(tries = 300, seed = "1")
    void sequenceDrawnFromTheBackgroundIsNeverWarnedOf(
            @ForAll Alphabet alphabet,
            @ForAll Strands wanted,
            @ForAll @IntRange(max = 4) int order,
            @ForAll boolean masked,
            @ForAll long seed) {
        random.setSeed(seed);
        Strands strands = alphabet.isNucleotide() ? wanted : Strands.BOTH;
        int used = alphabet.isNucleotide() ? order : order % 3;
        double skew = 2 * random.nextDouble();
        double[] words = new double[new Words(alphabet, used + 1).count()];
        Arrays.setAll(words, word -> Math.exp(skew * random.nextGaussian()));
        Background background = Background.markov(alphabet, used, words);
        int length = 1 << random.nextInt(16);
        List<byte[]> records = draw(background, 1 + (1000 << random.nextInt(7)) / length, length);
        for (byte[] codes : records) {
            for (int i = random.nextInt(50); masked && i < length; i += 1 + random.nextInt(50)) {
                codes[i] = (byte) alphabet.wildcard();
            }
        }

        assertThat(fit(background, strands, records).warningForDiscovery()).isEmpty();
    }

    @Test
    void aMisfitNeedsBothEvidenceAndSize() {
        assertThat(fit(UNIFORM, Strands.BOTH, draw(gc(0.41), 1, 5000)).warningForSites())
                .isPresent();
        assertThat(fit(UNIFORM, Strands.BOTH, draw(gc(0.1), 1, 500)).warningForSites())
                .isEmpty();
        BackgroundFit slight = fit(UNIFORM, Strands.BOTH, draw(gc(0.47), 1000, 200));
        assertThat(slight.warningForSites()).isEmpty();
        assertThat(slight.warningForDiscovery()).isPresent();
    }

    @Test
    void theOtherStrandFitsOnlyWhereBothAreSearched() {
        Background skewed = Background.of(Alphabet.DNA, 0.3, 0.25, 0.25, 0.2);
        List<byte[]> mirrored = draw(skewed.reverseComplement(), 1, 50_000);

        assertThat(fit(skewed, Strands.BOTH, mirrored).warningForSites()).isEmpty();
        assertThat(fit(skewed, Strands.FORWARD, mirrored).warningForSites()).isPresent();
        assertThat(fit(skewed, Strands.REVERSE, mirrored).warningForSites()).isPresent();
    }

    @Test
    void recordsThatDifferInGcAreToldThatNoBackgroundDescribesThem() {
        List<byte[]> mixed = join(draw(gc(0.3), 100, 200), draw(gc(0.7), 100, 200));

        assertThat(fit(UNIFORM, Strands.BOTH, mixed).warningForSites().orElseThrow())
                .contains("GC content also varies");
    }

    @Test
    void theSampleIsSpreadEvenlyOverALongInput() {
        ResidueSample sample = new ResidueSample(Alphabet.DNA);
        RecordSink sink = sample.before(RecordSink.DISCARD);
        byte[] codes = new byte[5000];
        for (byte quarter = 0; quarter < 4; quarter++) {
            Arrays.fill(codes, quarter);
            Collections.nCopies(1000, codes).forEach(same -> sink.codes(same, same.length));
        }
        WordCounts counts = WordCounts.of(sample.codes(), Alphabet.DNA, 0);

        assertThat(Arrays.stream(counts.counts(0)).map(count -> count / (double) counts.total(0)))
                .allSatisfy(share -> assertThat(share).isBetween(0.2, 0.3));
    }
}
