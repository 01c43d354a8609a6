package org.motifex.plugins.enrich;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.HitExtras;
import org.motifex.toolkit.LoadedSequences;

/**
 * The sites behind the column {@code sequences}: for each motif in turn, the best site of each peak that reaches its
 * cut-off. There can be millions, so a hit is made only when it is asked for.
 */
final class SavedSites extends AbstractList<Hit> {
    private final LoadedSequences peaks;
    private final HitExtras extras;
    private final List<Site> sites;

    private record Site(
            Target target, int peak, int start, int end, Strand strand, int score, BestSites.Detail detail) {}

    /** Searches the peaks again, with each motif's chosen cut-off. The same seed chooses the same sites. */
    SavedSites(List<Enrichment> results, MotifSearch search, LoadedSequences peaks, long seed) {
        SearchContext context = search.context();
        List<Floor> floors = results.stream()
                .filter(one -> one.contrast().peaks() > 0)
                .map(one -> new Floor(
                        one.motif(), one.floor().cutoff(), one.contrast().score()))
                .toList();
        List<Target> targets = context.inParallel(floors.size(), index -> {
            Floor floor = floors.get(index);
            return context.calibrate(
                    floor.motif(), floor.cutoff().and(Cutoff.score(floor.score().getAsInt())));
        });
        this.peaks = peaks;
        this.extras = new HitExtras(targets);
        this.sites = new SiteSearch(
                        context,
                        search.strands(),
                        peaks.residues(),
                        peaks.records().size(),
                        seed)
                        .map(
                                floors,
                                (index, best) -> sitesOf(
                                        targets.get(index),
                                        best,
                                        peaks.records().size()))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
    }

    private static List<Site> sitesOf(Target target, BestSites best, int peaks) {
        return IntStream.range(0, peaks)
                .filter(peak -> best.score(peak) != BestSites.NONE)
                .mapToObj(peak -> new Site(
                        target,
                        peak,
                        best.start(peak),
                        best.end(peak),
                        best.strand(peak),
                        best.score(peak),
                        best.detail(peak)))
                .toList();
    }

    List<ExtraColumn> columns() {
        return extras.columns();
    }

    @Override
    public int size() {
        return sites.size();
    }

    @Override
    public Hit get(int index) {
        Site site = sites.get(index);
        SequenceRecord record = peaks.records().get(site.peak());
        long offset = record.offset();
        Hit hit = new Hit(
                record,
                offset + site.start() + 1,
                offset + site.end(),
                site.strand(),
                site.target().motif(),
                site.score(),
                site.detail().pValue().orElseGet(() -> site.target().pValue(site.score())),
                letters(site),
                site.detail().parts().stream()
                        .map(part -> new HitPart(part.name(), offset + part.start(), offset + part.end()))
                        .toList(),
                List.of());
        return extras.complete(hit, site.target(), site.detail().values());
    }

    private String letters(Site site) {
        Chunk peak = peaks.residues().get(site.peak());
        Alphabet alphabet = peak.alphabet();
        int from = peak.begin() + site.start();
        int to = peak.begin() + site.end();
        return site.strand() == Strand.REVERSE
                ? alphabet.decode(alphabet.reverseComplement(peak.codes(), from, to), 0, to - from)
                : alphabet.decode(peak.codes(), from, to);
    }
}
