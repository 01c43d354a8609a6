package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/**
 * Finds one matrix's sites. The search scans the same short records with thousands of matrices, once each, so this is
 * quick to set up where the engines are quick to run: one look-up scores a group of letters on both strands.
 */
final class Scanner {
    /** Lower than any site can score, and far from overflow when it is added up. */
    private static final int NEVER = -1_000_000;

    private final int width;
    private final int step;

    /** For each group of columns and each group of letters: the reverse strand's weight x 2^32 + the forward one's. */
    private final long[][] tables;

    private interface Sink {
        /** Takes a site, and returns the lowest score that it still wants. */
        int accept(Match site);
    }

    Scanner(Columns columns, List<Strand> strands) {
        Alphabet alphabet = columns.alphabet();
        int bits = Text.bitsPerLetter(alphabet);
        width = columns.width();
        step = Text.lettersPerGroup(alphabet);
        tables = new long[(width + step - 1) / step][];
        for (int group = 0; group < tables.length; group++) {
            long[] table = {0};
            for (int column = group * step; column < (group + 1) * step; column++) {
                long[] longer = new long[table.length << bits];
                for (int code = 0; code < alphabet.size(); code++) {
                    long weight = column < width ? weights(columns, strands, column, code) : 0;
                    for (int prefix = 0; prefix < table.length; prefix++) {
                        longer[prefix << bits | code] = table[prefix] + weight;
                    }
                }
                table = longer;
            }
            tables[group] = table;
        }
    }

    private static long weights(Columns columns, List<Strand> strands, int column, int code) {
        long forward = strands.contains(Strand.FORWARD) ? columns.weight(column, code) : NEVER;
        long reverse = strands.contains(Strand.REVERSE)
                ? columns.weight(
                        columns.width() - 1 - column, columns.alphabet().complement(code))
                : NEVER;
        return (Math.max(NEVER, reverse) << Integer.SIZE) + Math.max(NEVER, forward);
    }

    int width() {
        return width;
    }

    /** Each record's first site of the highest score, if that is above 0. */
    @Nullable
    Match[] best(List<Text> records) {
        @Nullable Match[] best = new Match[records.size()];
        long[] sums = new long[256];
        for (int record = 0; record < best.length; record++) {
            int index = record;
            scan(records.get(record), 1, sums, site -> {
                best[index] = site;
                return site.score() + 1;
            });
        }
        return best;
    }

    /** Every site that reaches a cut-off, by start. */
    List<Match> all(Text text, int cutoff) {
        List<Match> sites = new ArrayList<>();
        scan(text, cutoff, new long[Math.min(256, text.codes().length)], site -> {
            sites.add(site);
            return cutoff;
        });
        return sites;
    }

    /** The text with every site and a margin around it made ambiguous, or the same object if it has no site. */
    Text erase(Text text, int cutoff, int margin) {
        List<Match> sites = all(text, cutoff);
        if (sites.isEmpty()) {
            return text;
        }
        byte[] codes = text.codes().clone();
        byte wildcard = (byte) text.alphabet().wildcard();
        for (Match site : sites) {
            Arrays.fill(
                    codes, Math.max(0, site.start() - margin), Math.min(codes.length, site.end() + margin), wildcard);
        }
        return Text.of(text.alphabet(), codes);
    }

    private void scan(Text text, int cutoff, long[] sums, Sink sink) {
        int[] runs = text.runs();
        int wanted = cutoff;
        for (int run = 0; run < runs.length; run += 2) {
            int end = runs[run + 1] - width + 1;
            for (int from = runs[run]; from < end; from += sums.length) {
                int count = Math.min(sums.length, end - from);
                Arrays.fill(sums, 0, count, 0);
                for (int group = 0; group < tables.length; group++) {
                    add(tables[group], text.groups(), from + group * step, sums, count);
                }
                wanted = report(sums, count, from, wanted, sink);
            }
        }
    }

    private static void add(long[] table, char[] groups, int from, long[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += table[groups[from + i] & table.length - 1];
        }
    }

    private int report(long[] sums, int count, int from, int cutoff, Sink sink) {
        int wanted = cutoff;
        for (int i = 0; i < count; i++) {
            int forward = (int) sums[i];
            int reverse = (int) (sums[i] - forward >> Integer.SIZE);
            if (Math.max(forward, reverse) >= wanted) {
                wanted = sink.accept(
                        new Match(from + i, from + i + width, reverse > forward, Math.max(forward, reverse)));
            }
        }
        return wanted;
    }
}
