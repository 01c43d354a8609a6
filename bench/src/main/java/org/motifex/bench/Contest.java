package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.motifex.api.InputException;

/**
 * Times programs in turn, so that a slow spell of the machine falls on all alike, and checks that they agree.
 *
 * @param variants Motifex with other settings, which writes to another file
 * @param progress takes a line after each run
 */
record Contest(Motifex motifex, List<Motifex> variants, List<Contender> peers, Consumer<String> progress) {

    /** The table of results. A peer's hits are those of its first round. */
    String run(int rounds, int peerRounds) throws IOException, InterruptedException {
        motifex.time();
        HitDigest expected = motifex.hits().orElseThrow();
        for (Motifex variant : variants) {
            checkBytes(variant);
        }
        Results results = new Results();
        for (int round = 1; round <= Math.max(rounds, peerRounds); round++) {
            if (round <= rounds) {
                for (Motifex own :
                        Stream.concat(Stream.of(motifex), variants.stream()).toList()) {
                    results.add(own, reported(round, own, own.time()));
                    results.found(own, expected.count());
                }
            }
            for (Contender peer : round <= peerRounds ? peers : List.<Contender>of()) {
                results.add(peer, reported(round, peer, round == 1 ? peer.timeKeepingHits() : peer.time()));
                if (round == 1) {
                    peer.hits().ifPresent(hits -> results.found(peer, agreed(peer, hits, expected)));
                }
            }
        }
        return results.table();
    }

    private void checkBytes(Motifex variant) throws IOException, InterruptedException {
        variant.time();
        long offset = Files.mismatch(motifex.output(), variant.output());
        if (offset >= 0) {
            throw disagreement(variant, "its output differs from byte " + (offset + 1) + " on");
        }
        progress.accept(variant.name() + " writes the same bytes");
    }

    long agreed(Contender peer, HitDigest hits, HitDigest expected) {
        Optional<String> difference = hits.differenceFrom(expected);
        if (difference.isPresent()) {
            throw disagreement(peer, difference.get());
        }
        progress.accept(peer.name() + " finds the same " + hits.count() + " hits");
        return hits.count();
    }

    private static InputException disagreement(Contender contender, String how) {
        return new InputException(
                contender.name() + " disagrees: " + how, "times of different work cannot be compared");
    }

    private Measurement reported(int round, Contender contender, Measurement run) {
        progress.accept(String.format(Locale.ROOT, "round %d: %s %.3f s", round, contender.name(), run.seconds()));
        return run;
    }
}
