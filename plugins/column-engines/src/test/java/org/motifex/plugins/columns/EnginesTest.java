package org.motifex.plugins.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.testing.PlainContext;

class EnginesTest {
    private static final List<SearchEngine> ENGINES = ServiceLoader.load(SearchEngine.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    private static final Background UNIFORM = Background.uniform(Alphabet.DNA);

    @Test
    void tunedIsTheDefaultAndItsTwoHalvesRunOnlyWhenNamed() {
        assertThat(ENGINES)
                .extracting(engine -> engine.name() + " " + engine.priority())
                .containsExactlyInAnyOrder("brute-force 0", "portable -1", "vector -1", "tuned 100");
    }

    @Test
    void aWindowNeverCrossesFromOneJoinedRecordToTheNext() {
        byte[] codes = Alphabet.DNA.encode("ACGNACNT");
        codes[3] = (byte) Alphabet.DNA.separator();
        for (SearchEngine engine : ENGINES) {
            ChunkScanner scanner = engine.prepare(List.of(word("ACG", 2)), PlainContext.of(UNIFORM, 1 << 20));

            assertThat(scanner.takesJoinedRecords()).isTrue();
            assertThat(Scenario.matches(scanner, List.of(Chunk.of(Alphabet.DNA, codes, 0, codes.length))))
                    .containsExactly(new Scenario.Match(0, 0, 3, 3000), new Scenario.Match(0, 4, 7, 2000));
        }
    }

    @Property(seed = "5", tries = 100)
    void enginesAgreeHoweverMuchInputTheyExpect(
            @ForAll long seed, @ForAll Alphabet alphabet, @ForAll @IntRange(max = 40) int magnitude) {
        Scenario scenario = Scenario.random(seed, alphabet, 60, 1500);
        List<Scenario.Match> expected = scenario.expected();
        for (SearchEngine engine : ENGINES) {
            ChunkScanner scanner = engine.prepare(scenario.queries(), scenario.run(1L << magnitude));

            assertThat(scenario.matches(scanner)).as(engine.name()).isEqualTo(expected);
        }
    }

    @Property(seed = "6", tries = 10)
    void longChunksMayBeCutAnywhereAndScannedAtOnce(
            @ForAll long seed, @ForAll @IntRange(min = 500, max = 80_000) int step) {
        Scenario scenario = Scenario.random(seed, Alphabet.DNA, 30, 80_000);
        Chunk whole = scenario.chunk();
        List<Chunk> parts = new ArrayList<>();
        for (int from = whole.from(); from < whole.to(); from += step) {
            parts.add(whole.starting(from, Math.min(whole.to(), from + step)));
        }
        List<Scenario.Match> expected = scenario.expected();
        for (SearchEngine engine : ENGINES) {
            ChunkScanner scanner = engine.prepare(scenario.queries(), scenario.run(80_000));

            assertThat(Scenario.matches(scanner, parts)).as(engine.name()).isEqualTo(expected);
        }
    }

    @Test
    void aScannerStillWorksAfterItsSinkThrows() {
        Scenario scenario = new Scenario(
                UNIFORM, Collections.nCopies(40, word("ACGTAC", 6)), Chunk.of(Alphabet.DNA, "ACGT".repeat(50)));
        for (SearchEngine engine : ENGINES) {
            ChunkScanner scanner = engine.prepare(scenario.queries(), scenario.run(1 << 20));

            assertThatThrownBy(() -> scanner.scan(scenario.chunk(), (query, start, end, score) -> {
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(scenario.matches(scanner)).hasSize(40 * 49).isEqualTo(scenario.expected());
        }
    }

    @Test
    void theIndexShrinksWithTheInputAndHasACeiling() {
        List<Query> queries = Collections.nCopies(2000, word("ACG", 3));

        assertThat(new Planner(queries, PlainContext.of(UNIFORM, 1000))
                        .portable()
                        .indexEntries())
                .isZero();
        assertThat(new Planner(queries, PlainContext.of(UNIFORM, 50_000))
                        .portable()
                        .indexEntries())
                .isBetween(1.0, 2e5);
        assertThat(new Planner(queries, PlainContext.of(UNIFORM, Long.MAX_VALUE))
                        .portable()
                        .indexEntries())
                .isBetween(1e6, 16e6);
    }

    @Test
    void aFewMotifsGoToLanesAndManyToSeeds() {
        Query word = word("ACGTTGCAAGCTTAGGCATC", 17);
        assertThat(kernels(List.of(word, word), 1000)).containsExactly(Direct.SIEVE);
        assertThat(kernels(List.of(word, word), 1_000_000_000)).containsExactly(Direct.LANES);
        assertThat(kernels(Collections.nCopies(100, word), 1_000_000_000)).isEmpty();
    }

    @Test
    void onlyAMotifThatNoStretchRulesOutGoesToVectors() {
        List<Query> loose = List.of(word("ACGTTGCAAG".repeat(5), 29));
        List<Query> strict = List.of(word("ACGTTGCAAG".repeat(5), 48));
        SearchContext genome = PlainContext.of(UNIFORM, 1_000_000_000);
        assertThat(new Planner(loose, genome).withVectors().directKernels()).containsExactly(Direct.VECTOR);
        assertThat(new Planner(strict, genome).withVectors().directKernels()).containsExactly(Direct.LANES);
    }

    @Test
    void moreMotifsThanOneIndexCanNumberAreAllFound() {
        Random random = new Random(1);
        List<Query> queries = Stream.generate(() -> graded(word(letters(random, 7), 7)))
                .limit(SeedKernel.MAX_PLANS + 3000)
                .toList();
        Scenario scenario = new Scenario(UNIFORM, queries, Chunk.of(Alphabet.DNA, letters(random, 400)));
        assertThat(scenario.matches(new PortableEngine().prepare(queries, scenario.run(100_000))))
                .isNotEmpty()
                .isEqualTo(scenario.expected());
    }

    @Test
    void aLibraryOfWordsNeedsNoSeedsAndMixesWithOtherMotifs() {
        Random random = new Random(2);
        List<Query> queries = new ArrayList<>(
                Stream.generate(() -> word(letters(random, 12), 10)).limit(5000).toList());
        assertThat(new Planner(queries, PlainContext.of(UNIFORM, 100_000))
                        .portable()
                        .indexEntries())
                .isZero();

        queries.add(0, graded(word("ACGT", 4)));
        queries.add(2500, word("TTGA", 3));
        Scenario scenario = new Scenario(
                UNIFORM, queries, Chunk.of(Alphabet.DNA, letters(random, 500) + "N" + letters(random, 500)));
        assertThat(scenario.matches(new PortableEngine().prepare(queries, scenario.run(100_000))))
                .hasSizeGreaterThan(100)
                .isEqualTo(scenario.expected());
    }

    @Test
    void aFloodOfCandidatesIsScoredInSeveralTurns() {
        List<Query> queries = Collections.nCopies(30, word("AAAAAAAAAAAAAA", 12));
        Scenario scenario = new Scenario(UNIFORM, queries, Chunk.of(Alphabet.DNA, "AAAAAAAAC".repeat(300)));
        assertThat(kernels(queries, 100_000_000)).isEmpty();
        assertThat(scenario.matches(new PortableEngine().prepare(queries, scenario.run(100_000_000))))
                .hasSizeGreaterThan(50_000)
                .isEqualTo(scenario.expected());
    }

    @Test
    void aWordWithMismatchesYieldsFewCandidates() {
        Penalties profile = Planner.definiteProfiles(List.of(word("ACGTTGCAAGCTTAGGCATC", 16)), Alphabet.DNA)
                .get(0);

        // One half with up to two mismatches (436 keys) or the other with up to one (31).
        assertThat(SeedPlan.of(profile, 10).rate()).isEqualTo((436 + 31) / Math.pow(4, 10));
    }

    private static Query word(String letters, int identities) {
        byte[] codes = Alphabet.DNA.encode(letters);
        return new Query(
                Columns.of(Alphabet.DNA, codes.length, (at, code) -> code == codes[at] ? Score.ONE : 0),
                identities * Score.ONE);
    }

    /** The same hits from a matrix that is no word, since its first column has mismatches of two costs. */
    private static Query graded(Query word) {
        Columns columns = (Columns) word.model();
        Columns.Weights weights =
                (at, code) -> at == 0 && columns.weight(at, code) == 0 ? -code : columns.weight(at, code);
        return new Query(Columns.of(Alphabet.DNA, columns.width(), weights), word.minScore());
    }

    private static Set<Direct> kernels(List<Query> queries, long residues) {
        return new Planner(queries, PlainContext.of(UNIFORM, residues))
                .portable()
                .directKernels();
    }

    private static String letters(Random random, int length) {
        return random.ints(length, 0, 4)
                .mapToObj(code -> "ACGT".substring(code, code + 1))
                .collect(Collectors.joining());
    }
}
