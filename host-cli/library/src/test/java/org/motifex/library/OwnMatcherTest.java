package org.motifex.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.Test;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Score;
import org.motifex.api.model.SelfMatching;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.Scan;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.BioJavaSequences;
import org.motifex.host.internal.sequence.Reading;
import org.motifex.host.internal.sequence.Strands;

class OwnMatcherTest {
    /** A whole run of three to eight As, scored by its length. It has no mirror, and heeds neither range nor score. */
    private record RunOfA(Alphabet alphabet, int minLength, int reach) implements SelfMatching {
        private static final Pattern RUN = Pattern.compile("(?<!A)A{3,8}(?!A)");

        @Override
        public void match(Chunk chunk, int minScore, Matches matches) {
            RUN.matcher(chunk.asSequence().getSequenceAsString())
                    .results()
                    .forEach(run -> matches.add(
                            chunk.begin() + run.start(), chunk.begin() + run.end(), Score.of(run.end() - run.start())));
        }
    }

    private static final Motif MOTIF =
            new Motif("run", "run", new RunOfA(Alphabet.DNA, 3, 9), Cutoff.score(Score.of(4)));
    private static final ScanPlan PLAN = ScanPlan.prepare(List.of(MOTIF), Cutoff.NONE, Strands.BOTH, context(2));

    @Test
    void isFoundOnBothStrandsWithEstimatedPValues() throws CompoundNotFoundException {
        List<Hit> hits = new Scan(PLAN)
                .lazily(new BioJavaSequences(List.of(new DNASequence("CAAAAGTTTTTCAAAC")), Reading.PLAIN, line -> {}))
                .toList();
        assertThat(hits)
                .extracting(Hit::start, Hit::end, Hit::strand, Hit::extras)
                .containsExactly(
                        tuple(2L, 5L, Strand.FORWARD, List.of("estimate")),
                        tuple(7L, 11L, Strand.REVERSE, List.of("estimate")));
        assertThat(hits.get(0).pValue().doubleValue()).isCloseTo(0.75 / 256, within(1e-4));
    }

    @Test
    void isSimulatedAlikeOnAnyNumberOfThreads() {
        assertThat(simulate(1)).isEqualTo(simulate(3));
        assertThat(simulate(1).expected().doubleValue()).isCloseTo(2 * 300_000 * 0.75 / 256, within(100.0));
    }

    private static Significance simulate(int threads) {
        RunContext context = context(threads);
        Trial trial = new Trial(300_000, PLAN.strands(), new Sampling(5, OptionalInt.of(4), List.of()));
        return context.plugins()
                .named(PluginKind.METHOD, "simulation")
                .call(method -> method.significance(PLAN.targets().get(0), trial, context))
                .orElseThrow();
    }

    private static RunContext context(int threads) {
        return new RunContext(
                PluginCatalog.load(List.of(), warning -> {}),
                Providers.AUTOMATIC,
                Background.uniform(Alphabet.DNA),
                threads,
                0);
    }
}
