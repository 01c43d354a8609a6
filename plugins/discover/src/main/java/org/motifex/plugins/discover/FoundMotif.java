package org.motifex.plugins.discover;

import java.util.Optional;
import org.motifex.api.discovery.Finding;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.SearchContext;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Comparand;
import org.motifex.toolkit.similarity.Match;
import org.motifex.toolkit.similarity.Targets;

/**
 * A finding as {@code scan} and {@code compare} see its saved matrix.
 *
 * @param known its best match, if known motifs are given
 */
record FoundMotif(Finding finding, Profile profile, ScoredSites sites, Optional<Match> known) {
    static FoundMotif of(
            Finding finding, Matrix saved, LoadedSequences loaded, SearchContext search, Optional<Targets> targets) {
        ScoredSites sites = new ScoredSites(finding.sites(), saved, loaded, search.background());
        Motif motif = sites.motif();
        Profile profile = Profile.of(motif, search.background()).orElseThrow();
        return new FoundMotif(finding, profile, sites, targets.map(known -> known.best(new Comparand(motif, profile))));
    }
}
