package org.motifex.toolkit.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

class SimilarityTest {
    private static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);

    @Property(tries = 100, seed = "1")
    void theAlignerAgreesWithTryingEveryOffsetAndStrand(@ForAll long seed, @ForAll ColumnScore score) {
        Random random = new Random(seed);
        Alphabet alphabet = random.nextBoolean() ? Alphabet.DNA : Alphabet.PROTEIN;
        List<Strand> strands = alphabet.isNucleotide() ? BOTH : List.of(Strand.FORWARD);
        Profile query = random(alphabet, random);
        List<Profile> targets =
                Stream.generate(() -> random(alphabet, random)).limit(5).toList();

        Aligner.Best best = new Aligner(targets, strands, score).align(query, 4, scores -> {});

        for (int index = 0; index < 4; index++) {
            Profile target = targets.get(index);
            Alignment plain = strands.stream()
                    .flatMap(strand -> IntStream.range(1, query.width() + target.width())
                            .mapToObj(step -> new Alignment(target.width() - step, strand)))
                    .max(Comparator.comparingLong(one -> plainScore(query, target, one, score)))
                    .orElseThrow();
            assertThat(best.alignment(index)).isEqualTo(plain);
            assertThat((long) best.score(index)).isEqualTo(plainScore(query, target, plain, score));
            if (score == ColumnScore.SIMILARITY) {
                assertThat(best.score(index) / 0x1p30).isCloseTo(plain.similarity(query, target), within(1e-3));
            }
        }
    }

    @Test
    void aReverseComplementIsFoundAtItsOffset() {
        assertThat(Alignment.best(word("GATAAG"), word("CTTATCGG"), BOTH)).isEqualTo(new Alignment(2, Strand.REVERSE));
    }

    @Test
    void flatColumnsChangeNoSimilarityAndOverhangsLowerIt() {
        assertThat(similarity("NNNNNGATANNNNN", "NNNNNGACANNNNN")).isEqualTo(similarity("GATA", "GACA"));
        assertThat(similarity("NNGATA", "GATANNN")).isEqualTo(1);
        assertThat(similarity("NNNN", "NNNN")).isZero();
        assertThat(similarity("GATA", "GATACCCCCCCCCCCC")).isEqualTo(0.5);
    }

    @Test
    void nearDuplicatesFallTogetherAndAMotifWithNoProfileStandsAlone() {
        List<Optional<Profile>> profiles = List.of(
                Optional.of(word("CCACGTGC")),
                Optional.empty(),
                Optional.of(word("AGATAAG")),
                Optional.of(word("CACGTG")),
                Optional.empty(),
                Optional.of(word("CTTATCT")));

        assertThat(Clusters.of(profiles, Clusters.DEFAULT_SIMILARITY).labels()).containsExactly(0, 1, 2, 0, 3, 2);
        assertThat(Clusters.of(profiles, 1).labels()).containsExactly(0, 1, 2, 3, 4, 2);
        assertThat(Clusters.of(List.of(), 1).labels()).isEmpty();
    }

    @Test
    void aChainOfNeighboursIsCutSoThatEveryMemberResemblesItsRepresentative() {
        String text = "ACGGTCATTGCAAGCTTAGGCATCCGATAC";
        List<String> words = IntStream.range(0, 20)
                .mapToObj(start -> text.substring(start, start + 10))
                .toList();

        Clusters clusters =
                Clusters.of(words.stream().map(one -> Optional.of(word(one))).toList(), 0.8);

        assertThat(clusters.representatives()).hasSizeBetween(4, 7);
        for (int index = 0; index < words.size(); index++) {
            String representative = words.get(clusters.representatives()[clusters.labels()[index]]);
            assertThat(similarity(words.get(index), representative)).isGreaterThanOrEqualTo(0.8);
        }
    }

    private static long plainScore(Profile query, Profile target, Alignment alignment, ColumnScore score) {
        int[][] ours = score.vectors(query);
        int[][] theirs = score.vectors(alignment.oriented(target));
        long sum = 0;
        for (int column = 0; column < ours.length; column++) {
            int facing = column + alignment.offset();
            double product = 0;
            for (int code = 0; facing >= 0 && facing < theirs.length && code < ours[column].length; code++) {
                product += (double) ours[column][code] * theirs[facing][code];
            }
            sum += Math.round(Math.scalb(product, -score.droppedBits()));
        }
        return sum;
    }

    private static double similarity(String query, String target) {
        return Alignment.best(word(query), word(target), BOTH).similarity(word(query), word(target));
    }

    private static Profile word(String word) {
        Alphabet dna = Alphabet.DNA;
        Columns columns = Columns.of(
                dna, word.length(), (position, code) -> dna.covers(dna.code(word.charAt(position)), code) ? 1000 : 0);
        return Profile.of(word, columns, Background.uniform(dna));
    }

    private static Profile random(Alphabet alphabet, Random random) {
        int spread = 1 + random.nextInt(8000);
        Columns columns = Columns.of(alphabet, 1 + random.nextInt(12), (position, code) -> -random.nextInt(spread));
        return Profile.of("random", columns, Background.uniform(alphabet));
    }
}
