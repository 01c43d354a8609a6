package org.motifex.plugins.stringmotifs;

import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;

/**
 * A named site.
 *
 * @param site the bases, which may bear cut marks; several sites are separated by commas
 */
record Enzyme(Location where, String id, String site) implements MotifSource {

    static boolean isSite(String text) {
        return Stream.of(text.split(",", -1)).allMatch(CutMarks::isSite);
    }

    @Override
    public String name() {
        return id;
    }

    @Override
    public Optional<String> collection() {
        return Optional.of(where.source());
    }

    @Override
    public Motif define(MotifContext context) {
        if (!isSite(site)) {
            throw new InputException(
                    where,
                    site.matches("\\??") ? "the site of " + id + " is unknown" : "'" + site + "' is not a site",
                    "write its bases in IUPAC letters");
        }
        if (!context.alphabet().isNucleotide()) {
            throw new InputException(
                    where, "the site of " + id + " is DNA", "search DNA, or give words of protein as FASTA");
        }
        String bases = CutMarks.removedFrom(site);
        Motif motif = Definition.parse(
                        where, bases.contains(",") ? "regex " + bases.replace(',', '|') : "exact " + bases)
                .define(context);
        return new Motif(id, id, motif.model(), motif.cutoff());
    }
}
