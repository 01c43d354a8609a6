package org.motifex.plugins.motifformats;

import java.util.List;
import java.util.Optional;
import org.motifex.api.sequence.Alphabet;

/**
 * HOMER's header: a consensus, which may be blank; a name; a detection threshold; and optional statistics.
 *
 * @param consensus the first field, which some collections fill with an accession
 * @param id what HOMER calls the name, such as {@code AP-1(bZIP)/ThioMac-PU.1-ChIP-Seq(GSE21512)/Homer}
 */
record HomerHeader(String consensus, String id) {
    /** Fields are parted by tabs, so that a name may hold blanks, unless an editor has replaced the tabs. */
    static Optional<HomerHeader> of(Block block) {
        return of(List.of(block.title().split("\t"))).or(() -> of(Line.split(block.title())));
    }

    private static Optional<HomerHeader> of(List<String> fields) {
        boolean fits = fields.size() > 2
                && !fields.get(1).isBlank()
                && Decimal.isNumber(fields.get(2).strip());
        return fits
                ? Optional.of(
                        new HomerHeader(fields.get(0).strip(), fields.get(1).strip()))
                : Optional.empty();
    }

    boolean hasConsensus() {
        return consensus.chars().allMatch(letter -> Alphabet.DNA.code(letter) != Alphabet.NO_CODE);
    }

    /** The factor, without the experiment and the source that follow it. */
    String name() {
        return id.substring(0, Math.max(0, id.indexOf('/')));
    }
}
