package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

/**
 * Finds one matrix's sites. The search scans the same short records with thousands of matrices, once each, so this is
 * quick to set up where the engines are quick to run: one look-up scores a group of letters on both strands.
 */
final class Scanner {
    /** Lower than any site can score, and far from overflow when it is added up. */
    private static final int NEVER = -1_000_000;

    /** So many groups are always looked up, with weights of 0 beyond the matrix, which is faster than a loop. */
    static final int UNROLLED = 4;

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
        int bits = Records.bitsPerLetter(alphabet);
        width = columns.width();
        step = Records.lettersPerGroup(alphabet);
        tables = new long[Math.max(UNROLLED, (width + step - 1) / step)][];
        for (int group = 0; group < tables.length; group++) {
            long[] table = {0};
            for (int column = group * step; column < (group + 1) * step; column++) {
                long[] longer = new long[table.length << bits];
                for (int code = 0; code < alphabet.size(); code++) {
                    long weight = column < width ? weights(columns, strands, column, code) : 0;
                    for (int prefix = 0; prefix < table.length; prefix++) {
                        longer[(prefix << bits) | code] = table[prefix] + weight;
                    }
                }
                table = longer;
            }
            tables[group] = table;
        }
    }

    private static long weights(Columns columns, List<Strand> strands, int column, int code) {
        long forward = Request.readsForward(strands) ? columns.weight(column, code) : NEVER;
        long reverse = strands.contains(Strand.REVERSE)
                ? columns.weight(
                        columns.width() - 1 - column, columns.alphabet().complement(code))
                : NEVER;
        return (Math.max(NEVER, reverse) << Integer.SIZE) + Math.max(NEVER, forward);
    }

    int width() {
        return width;
    }

    /** Fills in, for a range of records, the first site of the highest score, if that is above 0. */
    void best(Records records, int from, int to, @Nullable Match[] best) {
        for (int record = from; record < to; record++) {
            int index = record;
            scan(records, record, 1, site -> {
                best[index] = site;
                return site.score() + 1;
            });
        }
    }

    /** Every site of a record that reaches a cut-off, by start. */
    List<Match> all(Records records, int record, int cutoff) {
        List<Match> sites = new ArrayList<>();
        scan(records, record, cutoff, site -> {
            sites.add(site);
            return cutoff;
        });
        return sites;
    }

    /** The records with every site and a margin around it made ambiguous. One with no site stays the same object. */
    List<Chunk> erase(Records records, int cutoff, int margin) {
        List<Chunk> erased = new ArrayList<>(records.chunks());
        for (int record = 0; record < erased.size(); record++) {
            List<Match> sites = all(records, record, cutoff);
            if (!sites.isEmpty()) {
                Chunk chunk = erased.get(record);
                byte[] codes = Arrays.copyOf(chunk.codes(), chunk.end());
                for (Match site : sites) {
                    int end = Math.min(codes.length, site.end() + margin);
                    Arrays.fill(codes, Math.max(0, site.start() - margin), end, (byte)
                            chunk.alphabet().wildcard());
                }
                erased.set(record, Chunk.of(chunk.alphabet(), codes, 0, codes.length));
            }
        }
        return erased;
    }

    private void scan(Records records, int record, int cutoff, Sink sink) {
        char[] groups = records.groups();
        int wanted = cutoff;
        for (int run = records.firstRun(record); run < records.firstRun(record + 1); run++) {
            int end = records.runEnd(run) - width + 1;
            int i = next(groups, records.runStart(run), end, wanted);
            while (i < end) {
                long sum = sum(groups, i);
                int start = i - records.offset(record);
                wanted = sink.accept(new Match(start, start + width, better(sum) > (int) sum, better(sum)));
                i = next(groups, i + 1, end, wanted);
            }
        }
    }

    /** The first start that reaches a cut-off, or else one that is not before the end. */
    private int next(char[] groups, int from, int end, int cutoff) {
        int i = from;
        if (tables.length > UNROLLED) {
            while (i < end && better(sum(groups, i)) < cutoff) {
                i++;
            }
            return i;
        }
        long[] first = tables[0];
        long[] second = tables[1];
        long[] third = tables[2];
        long[] fourth = tables[3];
        for (; i < end; i++) {
            long sum = first[groups[i] & (first.length - 1)]
                    + second[groups[i + step] & (second.length - 1)]
                    + third[groups[i + 2 * step] & (third.length - 1)]
                    + fourth[groups[i + 3 * step] & (fourth.length - 1)];
            if (better(sum) >= cutoff) {
                break;
            }
        }
        return i;
    }

    private long sum(char[] groups, int start) {
        long sum = 0;
        for (int group = 0; group < tables.length; group++) {
            sum += tables[group][groups[start + group * step]];
        }
        return sum;
    }

    /** The score of the better strand. */
    private static int better(long sum) {
        return Math.max((int) sum, (int) ((sum - (int) sum) >> Integer.SIZE));
    }
}
