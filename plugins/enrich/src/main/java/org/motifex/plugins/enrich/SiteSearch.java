package org.motifex.plugins.enrich;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.hit.HitPart;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.MatchSink;
import org.motifex.api.search.Query;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

/** Finds each motif's best site in each record, for as many motifs at a time as a fixed amount of memory holds. */
final class SiteSearch {
    /** The most pairs of a motif and a record that are held at once, at 16 bytes for a peak and 4 for a control. */
    private static final int CELLS = 8_000_000;

    private final SearchContext context;
    private final List<Strand> strands;
    private final List<Block> blocks;
    private final int peaks;
    private final int records;
    private final long seed;

    /** One strand of a motif, and where its sites go. */
    private record Lane(Query query, Strand strand, Cutoff cutoff, BestSites sites) {}

    /** Models of one class share a scanner, so that one which needs single records does not slow the others. */
    private record Kind(Class<?> model, boolean reversed) {}

    private record Pass(ChunkScanner scanner, boolean reversed, List<Lane> lanes) {}

    /** A search of records, of which the first so many are peaks. The seed breaks ties. */
    SiteSearch(SearchContext context, List<Strand> strands, List<Chunk> records, int peaks, long seed) {
        this.context = context;
        this.strands = strands;
        this.blocks = Block.of(records);
        this.peaks = peaks;
        this.records = records.size();
        this.seed = seed;
    }

    /**
     * Searches for the motifs, and gives what is made of each one's sites.
     *
     * @param summary takes a motif's index and its sites, on any thread. It must not keep them, as they are reused.
     */
    <T> List<T> map(List<Floor> motifs, BiFunction<Integer, BestSites, T> summary) {
        int batches = (motifs.size() - 1) / Math.max(1, CELLS / records) + 1;
        List<BestSites> tables = Stream.generate(() -> new BestSites(peaks, records, seed))
                .limit((motifs.size() + batches - 1) / Math.max(1, batches))
                .toList();
        List<T> summaries = new ArrayList<>();
        while (summaries.size() < motifs.size()) {
            int first = summaries.size();
            List<Floor> batch = motifs.subList(first, Math.min(motifs.size(), first + tables.size()));
            tables.forEach(BestSites::clear);
            List<Pass> passes = prepare(batch, tables);
            context.inParallel(blocks.size(), index -> scan(blocks.get(index), passes));
            summaries.addAll(context.inParallel(batch.size(), i -> summary.apply(first + i, tables.get(i))));
        }
        return summaries;
    }

    private List<Pass> prepare(List<Floor> batch, List<BestSites> tables) {
        Map<Kind, List<Lane>> kinds = new LinkedHashMap<>();
        for (int i = 0; i < batch.size(); i++) {
            Floor floor = batch.get(i);
            Model model = floor.motif().model();
            for (Strand strand : floor.score().isPresent() ? strands : List.<Strand>of()) {
                Optional<Model> forward = strand == Strand.REVERSE ? model.mirror() : Optional.of(model);
                Query query = new Query(forward.orElse(model), floor.score().getAsInt());
                kinds.computeIfAbsent(new Kind(model.getClass(), forward.isEmpty()), kind -> new ArrayList<>())
                        .add(new Lane(query, strand, floor.cutoff(), tables.get(i)));
            }
        }
        long residues = blocks.stream().mapToLong(Block::size).sum();
        List<Pass> passes = new ArrayList<>();
        kinds.forEach((kind, lanes) -> passes.add(
                new Pass(context.scanner(lanes.stream().map(Lane::query).toList(), residues), kind.reversed(), lanes)));
        return passes;
    }

    private static Block scan(Block block, List<Pass> passes) {
        passes.forEach(pass -> block.scan(pass.scanner(), pass.reversed(), new Sink(block, pass)));
        return block;
    }

    /** Places the matches of one pass over one block in their records. */
    private record Sink(Block block, Pass pass) implements MatchSink {
        @Override
        public void accept(int query, int start, int end, int score) {
            offer(query, start, end, score, null);
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts) {
            accept(query, start, end, score, parts, List.of());
        }

        @Override
        public void accept(int query, int start, int end, int score, MatchParts parts, List<String> values) {
            // Engines cut on the score, which is coarser than a probability that they work out themselves.
            Optional<Probability> own = parts.probability();
            if (own.isEmpty() || pass.lanes().get(query).cutoff().admits(score, own.get())) {
                int origin = block.startOf(block.recordAt(forward(start, end)));
                List<HitPart> placed = new ArrayList<>();
                for (MatchParts.Span span : parts.spans()) {
                    int before = forward(span.start(), span.end()) - origin;
                    placed.add(new HitPart(span.name(), before + 1, before + span.end() - span.start()));
                }
                offer(query, start, end, score, new BestSites.Detail(placed, own, values));
            }
        }

        private void offer(int query, int start, int end, int score, BestSites.@Nullable Detail detail) {
            Lane lane = pass.lanes().get(query);
            int index = forward(start, end);
            int record = block.recordAt(index);
            lane.sites().offer(record, score, index - block.startOf(record), end - start, lane.strand(), detail);
        }

        private int forward(int start, int end) {
            return pass.reversed() ? block.size() - end : start;
        }
    }
}
