package org.motifex.plugins.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.discovery.Finding;
import org.motifex.api.sequence.Alphabet;

class DifferentialMethodTest {
    private static final List<String> SHUFFLES = List.of();
    private static final int REPEAT = 6;

    private final Sets dna = new Sets(Alphabet.DNA, 1);

    @ParameterizedTest
    @CsvSource({
        "DNA, TGATAG, 500, 0.6",
        "DNA, GTCACGTGAC, 500, 0.2",
        "DNA, GACATGCC....GGCATGTC, 500, 0.2",
        "DNA, CGGA.............CTCG, 500, 0.4",
        "DNA, TTCAGCACCATGGACAGCGCCTAGTCAAGC, 500, 0.1",
        "DNA, TTGACGCATC, 12, 1",
        "DNA, TTGACGCATCAG, 60, 0.3",
        "RNA, UGCAUGAC, 300, 0.4",
        "PROTEIN, HRDLKPEN, 200, 0.3",
        "PROTEIN, C..CH.W, 200, 0.5",
        "PROTEIN, HRDLKPEN, 10, 1"
    })
    void findsAPlantedMotifAtItsOwnWidthAndNothingElse(Alphabet alphabet, String word, int count, double share) {
        Sets sets = new Sets(alphabet, 1);
        String consensus = word.replace('.', alphabet.letter(alphabet.wildcard()));

        List<Finding> found =
                sets.search(sets.plant(sets.noise(count, 100), word, share), SHUFFLES, "max-p-value", "0.01");

        assertThat(found).hasSize(1);
        assertThat(found.get(0).consensus()).isIn(consensus, alphabet == Alphabet.DNA ? Sets.reverse(consensus) : "");
    }

    @Test
    void goesOnToCofactorsInOrderOfStrength() {
        List<String> peaks = dna.noise(1000, 100);
        dna.plant(peaks, "CCAATCAGCG", 0.1);
        dna.plant(peaks, "ATGACTCAGC", 0.25);
        dna.plant(peaks, "TAAGTAAACA", 0.6);

        assertThat(dna.search(peaks, SHUFFLES))
                .extracting(DifferentialMethodTest::canonical)
                .containsExactly("TAAGTAAACA", "ATGACTCAGC", "CCAATCAGCG");
        assertThat(dna.search(peaks, SHUFFLES, "top", "2", "width", "7"))
                .extracting(finding -> finding.matrix().width())
                .containsExactly(7, 7);
    }

    @Test
    void passesOverAMotifThatTheControlsHaveToo() {
        List<String> peaks = dna.plant(dna.plant(dna.noise(600, 100), "TAAGTAAACA", 0.6), "ATGACTCAGC", 0.2);
        List<String> controls = dna.plant(dna.noise(900, 100), "TAAGTAAACA", 0.6);

        assertThat(dna.search(peaks, controls))
                .extracting(DifferentialMethodTest::canonical)
                .containsExactly("ATGACTCAGC");
    }

    @Test
    void eachSiteIsWhereTheMotifWasPlanted() {
        List<String> peaks = dna.plant(dna.noise(300, 80), "TTGACGCATCAG", 0.5);

        Finding found = dna.search(peaks, SHUFFLES).get(0);

        assertThat(found.sites())
                .hasSizeGreaterThan(120)
                .allSatisfy(site -> assertThat(peaks.get(site.sequence()).substring(site.start() - 1, site.end()))
                        .isEqualTo(
                                site.strand() == Sets.BOTH.get(0)
                                        ? found.consensus()
                                        : Sets.reverse(found.consensus())));
    }

    @ParameterizedTest
    @CsvSource({
        "AAAAAAAAAAAAAAAAAAAAAA, simple",
        "CAGCAGCAGCAGCAGCAGCAGCAG, simple",
        "GGCTCACGCCTGTAATCCCAGCACTTTGGGAGGCCGAGGCGGGCGGATCACGAGGTCAGGAGATCGAGACCATCCTGGCTAACACGG, interspersed",
        "GGGGCGGGGC, no"
    })
    void flagsRepeats(String planted, String kind) {
        List<Finding> found = dna.search(dna.plant(dna.noise(500, 200), planted, 0.3), SHUFFLES);

        assertThat(found.get(0).extras().get(REPEAT)).isEqualTo(kind);
    }

    @Test
    void saysWhenThereAreTooFewSequences() {
        dna.search(dna.noise(30, 30), SHUFFLES);
        assertThat(dna.warnings).isEmpty();

        dna.search(dna.noise(5, 30), SHUFFLES);
        assertThat(dna.warnings).singleElement().asString().contains("too few sequences (5)");
    }

    private static String canonical(Finding finding) {
        String other = Sets.reverse(finding.consensus());
        return finding.consensus().compareTo(other) < 0 ? finding.consensus() : other;
    }
}
