package org.motifex.plugins.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Location;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.AlignedLogos;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Alignment;

/**
 * A group of motifs, each laid along their merged matrix.
 *
 * @param members the representative, and then the others in the order in which they were given
 * @param width the columns of the merged matrix, or 0 for a motif with no profile
 */
record Cluster(int number, List<Member> members, int width) {
    /** Each column of a merged matrix sums to this, so that formats of whole counts keep three digits. */
    private static final int SITES = 1000;

    /**
     * A motif in its group.
     *
     * @param profile as the strand reads it
     * @param offset the 0-based column of the merged matrix that faces the profile's first
     */
    record Member(Motif motif, Optional<Profile> profile, int offset, Strand strand) {
        private boolean covers(int column) {
            return column >= offset && column < end();
        }

        private int end() {
            return offset + profile.map(Profile::width).orElse(0);
        }
    }

    /** Aligns motifs with the first. The matrix spans that one, and any columns beside it that half of them reach. */
    static Cluster of(int number, List<Motif> motifs, Setting setting) {
        Optional<Profile> representative = setting.profile(motifs.get(0));
        List<Member> members = new ArrayList<>(List.of(new Member(motifs.get(0), representative, 0, Strand.FORWARD)));
        for (Motif motif : motifs.subList(1, motifs.size())) {
            Profile profile = setting.profile(motif).orElseThrow();
            Alignment best = Alignment.best(representative.orElseThrow(), profile, setting.strands());
            members.add(new Member(motif, Optional.of(best.oriented(profile)), -best.offset(), best.strand()));
        }
        int from = 0;
        int to = members.get(0).end();
        while (halfReach(members, from - 1)) {
            from--;
        }
        while (halfReach(members, to)) {
            to++;
        }
        int start = from;
        return new Cluster(
                number,
                members.stream()
                        .map(one -> new Member(one.motif(), one.profile(), one.offset() - start, one.strand()))
                        .toList(),
                to - from);
    }

    private static boolean halfReach(List<Member> members, int column) {
        return 2 * members.stream().filter(member -> member.covers(column)).count() >= members.size();
    }

    /** For each column, the mean frequencies of the members that reach it. */
    Matrix merged(Alphabet alphabet) {
        double[][] counts = new double[width][alphabet.size()];
        for (int column = 0; column < width; column++) {
            int place = column;
            List<Member> reaching =
                    members.stream().filter(member -> member.covers(place)).toList();
            for (Member member : reaching) {
                Profile profile = member.profile().orElseThrow();
                for (int code = 0; code < alphabet.size(); code++) {
                    counts[column][code] += SITES * profile.frequency(column - member.offset(), code) / reaching.size();
                }
            }
        }
        String id = "cluster" + number;
        return new Matrix(id, members.get(0).motif().name(), alphabet, Matrix.Kind.COUNTS, counts, Location.of(id));
    }

    /** The logos of its first so many members. */
    Picture picture(int most) {
        List<AlignedLogos.Row> rows = members.stream()
                .limit(most)
                .map(member -> {
                    Profile profile = member.profile().orElseThrow();
                    return new AlignedLogos.Row(profile.label(), profile, member.offset());
                })
                .toList();
        String shown = members.size() > most ? most + " of " : "";
        return new AlignedLogos("Cluster " + number + ": " + shown + Counts.of(members.size(), "motif"), List.of(rows));
    }
}
