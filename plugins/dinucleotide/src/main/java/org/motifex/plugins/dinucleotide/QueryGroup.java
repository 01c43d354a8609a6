package org.motifex.plugins.dinucleotide;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.sequence.Chunk;

/**
 * Up to 64 queries that are searched together. An index of 2 MB has a bit for each query and 9-mer. It is set if that
 * key at the query's strongest stretch leaves it within budget, so that its sieve sees only those starts. Few queries
 * or few residues do without the index, and very few residues without sieves.
 */
final class QueryGroup {

    static final int SIZE = Long.SIZE;

    /** Building a sieve takes about as long as scoring so many windows in full. */
    private static final int SIEVE_RESIDUES = 2000;

    private static final int INDEX_RESIDUES = 200_000;
    private static final int INDEX_QUERIES = 6;

    private final List<Query> queries;
    private final int firstQuery;
    private final Map<Integer, Sieve> sieves = new TreeMap<>();
    private final long[] index;

    QueryGroup(List<Query> queries, int firstQuery, long residues) {
        this.queries = List.copyOf(queries);
        this.firstQuery = firstQuery;
        boolean indexed = residues >= INDEX_RESIDUES && queries.size() >= INDEX_QUERIES;
        this.index = new long[indexed ? 1 << (2 * Sieve.KEY) : 0];
        for (int member = 0; member < queries.size(); member++) {
            Dinucleotides model = (Dinucleotides) queries.get(member).model();
            if (residues >= SIEVE_RESIDUES && model.width() > Sieve.WORD) {
                Sieve sieve = new Sieve(model, queries.get(member).minScore());
                sieves.put(member, sieve);
                if (isIndexed(sieve)) {
                    sieve.mark(index, 1L << member);
                }
            }
        }
    }

    private boolean isIndexed(Sieve sieve) {
        return index.length > 0 && sieve.hasKey();
    }

    void scan(Chunk chunk, Tile tile, MatchSink matches) {
        for (int member = 0; member < queries.size(); member++) {
            if (!sieves.containsKey(member)) {
                int number = firstQuery + member;
                Query query = queries.get(member);
                ((Dinucleotides) query.model())
                        .match(
                                chunk,
                                query.minScore(),
                                (start, end, score) -> matches.accept(number, start, end, score));
            }
        }
        for (long from = chunk.from(); from < chunk.to() && !sieves.isEmpty(); from += Tile.SIZE) {
            if (tile.moveTo((int) from)) {
                int[] ends = index.length > 0 ? listPlaces(tile.words, tile.places()) : new int[0];
                sieves.forEach((member, sieve) -> {
                    if (isIndexed(sieve)) {
                        sieve.scan(
                                tile,
                                tile.places(),
                                member * tile.words.length,
                                ends[member],
                                firstQuery + member,
                                matches);
                    } else {
                        sieve.scan(tile, firstQuery + member, matches);
                    }
                });
            }
        }
    }

    /** Lists the places whose keys pass, in a row as long as the words for each query, and returns where each ends. */
    private int[] listPlaces(char[] words, char[] places) {
        int step = Sieve.WORD - 1;
        // All look-ups come first, so that their cache misses overlap.
        long[] passed = new long[words.length - step];
        for (int place = 0; place < passed.length; place++) {
            int left = words[place];
            int right = words[place + step];
            passed[place] = (left | right) < Sieve.AMBIGUOUS ? index[(left << (2 * step)) | (right & 0xff)] : 0;
        }
        int[] ends = new int[SIZE];
        Arrays.setAll(ends, member -> member * words.length);
        for (int place = 0; place < passed.length; place++) {
            for (long members = passed[place]; members != 0; members &= members - 1) {
                places[ends[Long.numberOfTrailingZeros(members)]++] = (char) place;
            }
        }
        return ends;
    }
}
