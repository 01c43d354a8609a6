package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motifex.api.model.Model;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

/**
 * Tells which motifs have a hit across which changes, by one scan of many alleles laid end to end. Motifs of like width
 * share a screen, so that short ones do not search the flanks that long ones need.
 */
final class Screen {
    private static final int SHORTEST_CLASS = 12;

    private final Alphabet alphabet;
    private final ChunkScanner scanner;

    /** The motif of each query. */
    private final int[] motifs;

    /** The strands whose letters are scanned: only the forward one if the reverse is searched with mirror images. */
    private final List<Strand> readings;

    private final int flank;

    interface Candidates {
        void add(int motif, int allele);
    }

    private Screen(
            List<Integer> members, List<Target> targets, List<Strand> strands, SearchContext context, long alleles) {
        List<Query> queries = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        boolean mirrored = members.stream()
                .allMatch(motif -> model(targets, motif).mirror().isPresent());
        for (int motif : members) {
            Model model = model(targets, motif);
            for (Strand strand : mirrored ? strands : List.of(Strand.FORWARD)) {
                Model searched =
                        strand == Strand.FORWARD ? model : model.mirror().orElseThrow();
                queries.add(new Query(searched, targets.get(motif).searchScore().orElseThrow()));
                owners.add(motif);
            }
        }
        int reach = members.stream()
                .mapToInt(motif -> model(targets, motif).reach())
                .max()
                .orElseThrow();
        this.alphabet = context.alphabet();
        this.scanner = context.scanner(queries, alleles * 2 * reach);
        this.motifs = owners.stream().mapToInt(Integer::intValue).toArray();
        this.readings = mirrored ? List.of(Strand.FORWARD) : strands;
        this.flank = scanner.takesJoinedRecords() ? reach - 1 : 2 * reach;
    }

    /** Screens for all the targets, each of which can pass its cut-off, given a guess at the number of alleles. */
    static List<Screen> of(List<Target> targets, List<Strand> strands, SearchContext context, long alleles) {
        Map<String, List<Integer>> classes = new TreeMap<>();
        for (int motif = 0; motif < targets.size(); motif++) {
            Model model = model(targets, motif);
            int widthClass = Integer.highestOneBit(Math.max(0, model.reach() - 1) / SHORTEST_CLASS);
            classes.computeIfAbsent(model.getClass().getName() + widthClass, key -> new ArrayList<>())
                    .add(motif);
        }
        return classes.values().stream()
                .map(members -> new Screen(members, targets, strands, context, alleles))
                .toList();
    }

    private static Model model(List<Target> targets, int motif) {
        return targets.get(motif).motif().model();
    }

    /** Reports every pair of motif and allele with a hit that overlaps the change, perhaps more than once. */
    void scan(List<Allele> alleles, Candidates candidates) {
        int[] offsets = new int[alleles.size() + 1];
        for (int i = 0; i < alleles.size(); i++) {
            offsets[i + 1] = offsets[i] + last(alleles.get(i)) - first(alleles.get(i)) + 1;
        }
        int length = offsets[alleles.size()];
        byte[] codes = new byte[length];
        int[] owners = new int[length];
        int[] changes = new int[2 * alleles.size()];
        for (int i = 0; i < alleles.size(); i++) {
            Allele allele = alleles.get(i);
            System.arraycopy(allele.codes(), first(allele), codes, offsets[i], last(allele) - first(allele));
            codes[offsets[i + 1] - 1] = (byte) alphabet.separator();
            Arrays.fill(owners, offsets[i], offsets[i + 1], i);
            changes[2 * i] = offsets[i] + allele.from() - first(allele);
            changes[2 * i + 1] = offsets[i] + allele.to() - first(allele);
        }
        for (Strand strand : readings) {
            boolean forward = strand == Strand.FORWARD;
            byte[] text = forward ? codes : alphabet.reverseComplement(codes, 0, length);
            for (Chunk chunk : chunks(text, offsets, forward)) {
                scanner.scan(chunk, (query, start, end, score) -> {
                    int from = forward ? start : length - end;
                    int allele = owners[from];
                    if (from < changes[2 * allele + 1] && from + end - start > changes[2 * allele]) {
                        candidates.add(motifs[query], allele);
                    }
                });
            }
        }
    }

    private List<Chunk> chunks(byte[] text, int[] offsets, boolean forward) {
        if (scanner.takesJoinedRecords()) {
            return List.of(Chunk.of(alphabet, text, 0, text.length));
        }
        List<Chunk> chunks = new ArrayList<>();
        for (int i = 0; i + 1 < offsets.length; i++) {
            int begin = forward ? offsets[i] : text.length - offsets[i + 1] + 1;
            chunks.add(Chunk.of(alphabet, text, begin, begin + offsets[i + 1] - offsets[i] - 1));
        }
        return chunks;
    }

    private int first(Allele allele) {
        return Math.max(0, allele.from() - flank);
    }

    private int last(Allele allele) {
        return Math.min(allele.codes().length, allele.to() + flank);
    }
}
