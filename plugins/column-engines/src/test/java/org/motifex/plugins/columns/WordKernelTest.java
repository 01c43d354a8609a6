package org.motifex.plugins.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Columns;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

class WordKernelTest {

    @Property(seed = "1", tries = 300)
    void findsWhatBruteForceFinds(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = Word.MAX_WIDTH) int width,
            @ForAll @IntRange(max = 5) int mismatches,
            @ForAll @IntRange(max = 30) int magnitude) {
        Random random = new Random(seed);
        Scenario around = Scenario.random(seed, Alphabet.DNA, 10, 2000);
        Chunk chunk = around.chunk();
        int free = width > 1 && random.nextBoolean() ? random.nextInt(width) : -1;
        int mismatch = random.nextInt(4) == 0 ? Columns.FORBIDDEN : -2;
        List<Query> queries = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (int index = 0; index < 30; index++) {
            int start = random.nextInt(2000 - width + 1);
            int[] letters = new int[width];
            for (int at = 0; at < width; at++) {
                letters[at] = random.nextInt(width) < mismatches ? random.nextInt(4) : chunk.codes()[start + at] & 3;
            }
            Columns columns =
                    Columns.of(Alphabet.DNA, width, (at, code) -> at == free || code == letters[at] ? 5 : mismatch);
            queries.add(new Query(columns, 5 * width - 7 * mismatches - 3));
            words.add(Word.of(index, queries.get(index)).orElseThrow());
        }
        Scenario scenario = new Scenario(around.background(), queries, chunk);
        WordPlan plan = WordPlan.of(words, 1L << magnitude, 1e6).orElseThrow();

        assertThat(scenario.matches(new WordKernel(plan, scenario.run(0)))).isEqualTo(scenario.expected());
    }

    @Test
    void mismatchesOfDifferentCostsMakeNoWord() {
        Columns byLetter = Columns.ofDefinite(Alphabet.DNA, 4, (at, code) -> code);
        Columns byColumn = Columns.ofDefinite(Alphabet.DNA, 4, (at, code) -> code == 0 ? at + 1 : 0);

        assertThat(Word.of(0, new Query(byLetter, 0))).isEmpty();
        assertThat(Word.of(0, new Query(byColumn, 0))).isEmpty();
    }
}
