package org.motifex.toolkit.plot;

import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.command.RecordSink;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Strand;

/**
 * Gathers the hits of a scan for a picture, in memory that does not grow with their number. Scan the source that
 * {@link #measuring} gives, {@link #add} each hit from one thread, and then take the {@link #picture}.
 */
public final class HitMap {
    private final Zoom zoom;
    private final RecordLayout layout;
    private final List<Track> tracks;
    private final List<Strand> strands;

    /** An empty map with a track for each motif. */
    public HitMap(List<Motif> motifs, List<Strand> strands, Zoom zoom) {
        this.zoom = zoom;
        this.strands = List.copyOf(strands);
        layout = new RecordLayout(zoom.sequence());
        tracks = motifs.stream()
                .map(motif -> new Track(label(motif), zoom.from()))
                .toList();
    }

    /** A motif's ID and name, with neither said twice. */
    public static String label(Motif motif) {
        boolean nameSaysAll = List.of(motif.name().split(" ", -1)).contains(motif.id());
        return nameSaysAll ? motif.name() : (motif.id() + " " + motif.name()).strip();
    }

    /** The records that the map shows, measured as they are read. They may be read only once. */
    public RecordSink measuring(RecordSink sink) {
        return layout.measuring(sink);
    }

    /** Takes a hit of the motif at a place in the list. */
    public void add(Hit hit, int motif) {
        long offset = layout.offset(hit.sequence()) - hit.sequence().offset();
        if (offset + hit.end() >= zoom.from() && offset + hit.start() <= zoom.to()) {
            tracks.get(motif).add(hit, offset);
        }
    }

    /** The number of hits in view. */
    public long hits() {
        return tracks.stream().mapToLong(Track::hits).sum();
    }

    /**
     * The picture of the motifs that have the lowest p-values.
     *
     * @param mostTracks how many to show; a device with a fixed screen may have room for fewer
     * @throws InputException if the zoom lies outside the sequences
     */
    public Picture picture(int mostTracks) {
        if (zoom.sequence().isPresent() && layout.records() == 0) {
            throw new InputException(
                    "no record is named '" + zoom.sequence().get() + "'",
                    "give the range as NAME, FROM-TO or NAME:FROM-TO, with the first word of a header");
        }
        if (zoom.from() > Math.max(1, layout.residues())) {
            throw new InputException(
                    "the range starts at " + zoom.from() + ", but there are only " + layout.residues() + " residues",
                    "choose an earlier one");
        }
        String title = layout.records() == 1
                ? "position in " + layout.longest().get(0).name()
                : "position in " + layout.records() + " records, end to end";
        // Each residue is one unit wide, and centred on its position.
        Axis positions =
                new Axis(title, zoom.from() - 0.5, Math.min(zoom.to(), layout.residues()) + 0.5, Axis.Scale.COUNT);
        return new HitsPicture(
                tracks, mostTracks, strands, positions, layout.records() == 1 ? List.of() : layout.longest());
    }
}
