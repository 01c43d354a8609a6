package org.motifex.plugins.enrich;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.motifex.api.Probability;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.enrichment.Contrast;
import org.motifex.toolkit.enrichment.Exposure;

/** Tests motifs in one set of peaks and controls. */
final class Analysis {
    private final MotifSearch search;
    private final SiteSearch sites;
    private final List<Room> peaks;

    /** The numbers of peaks and of controls that have each room. */
    private final Map<Room, int[]> tallies = new LinkedHashMap<>();

    /** The length that the plot spans: that of all but the longest tenth of the peaks. */
    private final int span;

    private final AtomicInteger done = new AtomicInteger();

    Analysis(MotifSearch search, List<Chunk> peaks, List<Chunk> controls, long seed) {
        List<Chunk> records = Stream.concat(peaks.stream(), controls.stream()).toList();
        // Equal rooms are one object, which then stays in the cache.
        Map<Room, Room> distinct = new HashMap<>();
        List<Room> rooms = records.stream()
                .map(record -> distinct.computeIfAbsent(Room.of(record), room -> room))
                .toList();
        this.search = search;
        this.sites = new SiteSearch(search.context(), search.strands(), records, peaks.size(), seed);
        this.peaks = rooms.subList(0, peaks.size());
        for (int record = 0; record < rooms.size(); record++) {
            tallies.computeIfAbsent(rooms.get(record), room -> new int[2])[record < peaks.size() ? 0 : 1]++;
        }
        this.span = this.peaks.stream().mapToInt(Room::length).sorted().toArray()[(int) (0.9 * peaks.size())];
    }

    /** A result for every motif, the most significant first. */
    List<Enrichment> run() {
        SearchContext context = search.context();
        List<Motif> motifs = search.motifs();
        List<Floor> floors = context.inParallel(motifs.size(), i -> Floor.of(motifs.get(i), search.cutoff(), context));
        return Enrichment.ranked(sites.map(floors, (index, best) -> test(index, floors.get(index), best)));
    }

    /** How many motifs have been tested so far. */
    int done() {
        return done.get();
    }

    private Exposure exposure(Model model) {
        return new Exposure(tallies.entrySet().stream()
                .map(room ->
                        new Exposure.Tally(room.getKey().placements(model), room.getValue()[0], room.getValue()[1]))
                .toList());
    }

    private Enrichment test(int index, Floor floor, BestSites best) {
        Model model = floor.motif().model();
        Contrast contrast = Contrast.best(best.peakScores(), best.controlScores(), exposure(model));
        Positions positions = new Positions(span);
        int cutoff = contrast.score().orElse(Integer.MAX_VALUE);
        for (int peak = 0; peak < peaks.size(); peak++) {
            if (best.score(peak) >= cutoff) {
                positions.add(peaks.get(peak), best.start(peak), best.end(peak), best.draw(peak));
            }
        }
        Optional<Probability> central =
                contrast.peaks() == 0 || model.isAnchored() ? Optional.empty() : Optional.of(positions.centralPValue());
        done.incrementAndGet();
        return new Enrichment(index, floor, contrast, positions, central, Probability.ONE);
    }
}
