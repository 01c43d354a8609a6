package org.motifex.plugins.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

class LettersAndOrdersTest {
    private static List<Finding> find(List<String> sequences, String options) {
        return Searches.findings(Searches.context(Searches.SKEWED, Searches.BOTH, sequences, options));
    }

    private static String tuple(int number, int length) {
        return Alphabet.DNA.decode(ReducedAlphabet.digits(number, 4, length), 0, length);
    }

    private static double chance(String residues) {
        return Searches.SKEWED.probability(Alphabet.DNA.encode(residues)).doubleValue();
    }

    /** How often each symbol is in each column, by the symbol's name after the column's number. */
    private static Map<String, Integer> cells(List<String> sites, ReducedAlphabet spelling, boolean symmetric) {
        Map<String, Integer> cells = new HashMap<>();
        for (String site : sites) {
            for (String strand : symmetric ? List.of(site, Searches.reverseComplement(site)) : List.of(site)) {
                byte[] symbols = spelling.spell(Alphabet.DNA.encode(strand));
                for (int column = 0; column < symbols.length; column++) {
                    cells.merge(column + spelling.write(new byte[] {symbols[column]}), 1, Integer::sum);
                }
            }
        }
        return cells;
    }

    @Test
    void eachOrderGivesWhatAFileInThatOrderGives() {
        List<String> sequences = Searches.random(Searches.SKEWED, 7, 30, 11);

        List<Finding> found = find(sequences, "width=6..7 orders=4 seed=5 each-order=yes");

        assertThat(found).extracting(one -> one.extras().get(6)).containsExactlyInAnyOrder("0", "1", "2", "3", "4");
        assertThat(found.stream().map(Finding::score).distinct()).hasSizeGreaterThan(1);
        assertThat(found.get(0).sites())
                .isEqualTo(find(sequences, "width=6..7 orders=4 seed=5").get(0).sites());
        Random random = new Random(5);
        for (int order = 0; order <= 4; order++) {
            String number = Integer.toString(order);
            assertThat(found)
                    .filteredOn(one -> one.extras().get(6).equals(number))
                    .extracting(Finding::score)
                    .containsExactly(find(sequences, "width=6..7").get(0).score());
            Collections.shuffle(sequences, random);
        }
    }

    @ParameterizedTest
    @CsvSource({"residues,no", "residues,yes", "purine-pyrimidine,no", "purine-pyrimidine,yes", "'S=CG,W=AT',yes"})
    void equationThreeIsTheChanceOfAllSitesThatGiveTheMatrix(String letters, String symmetric) {
        ReducedAlphabet spelling = ReducedAlphabet.parse(letters, Alphabet.DNA);
        boolean both = symmetric.equals("yes");
        List<String> sites = List.of("ACG", "ATT");
        Map<String, Integer> wanted = cells(sites, spelling, both);
        double chance = IntStream.range(0, 4096)
                .mapToObj(number -> tuple(number, 6))
                .filter(pair -> cells(List.of(pair.substring(0, 3), pair.substring(3)), spelling, both)
                        .equals(wanted))
                .mapToDouble(LettersAndOrdersTest::chance)
                .sum();

        Finding found = Searches.findings(Searches.context(
                        Searches.SKEWED,
                        List.of(Strand.FORWARD),
                        sites,
                        "width=3 letters=" + letters + " symmetric=" + symmetric))
                .get(0);

        assertThat(Double.parseDouble(found.extras().get(5))).isCloseTo(Math.log10(chance), within(6e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"purine-pyrimidine", "a=A,b=*", "a=AC,b=G,c=T", "dinucleotides", "x=AA/TC/GA,y=*"})
    void keepingEveryMatrixFindsTheBestOfAllAlignments(String letters) {
        ReducedAlphabet spelling = ReducedAlphabet.parse(letters, Alphabet.DNA);
        int residues = 3 + spelling.span();
        Map<String, Double> frequencies = new HashMap<>();
        IntStream.range(0, 1 << 2 * spelling.span())
                .mapToObj(number -> tuple(number, spelling.span()))
                .forEach(tuple -> frequencies.merge(
                        spelling.write(spelling.spell(Alphabet.DNA.encode(tuple))), chance(tuple), Double::sum));
        for (int seed = 0; seed < 5; seed++) {
            List<String> sequences = Searches.random(Searches.SKEWED, 3, residues + 3, seed);
            double best = 0;
            for (int choice = 0; choice < 512; choice++) {
                List<String> sites = new ArrayList<>();
                for (byte place : ReducedAlphabet.digits(choice, 8, 3)) {
                    String site = sequences.get(sites.size()).substring(place / 2, place / 2 + residues);
                    sites.add(place % 2 == 0 ? site : Searches.reverseComplement(site));
                }
                best = Math.max(best, bits(sites, spelling, frequencies));
            }

            Finding found =
                    find(sequences, "width=4 keep=all letters=" + letters).get(0);

            List<String> sites =
                    found.sites().stream().map(site -> read(sequences, site)).toList();
            assertThat(found.score()).isCloseTo(best, within(1e-9));
            assertThat(bits(sites, spelling, frequencies)).isCloseTo(best, within(1e-9));
            assertThat(found.matrix().column(residues - 1)[0]).isEqualTo((double)
                    sites.stream().filter(site -> site.endsWith("A")).count());
        }
    }

    private static String read(List<String> sequences, Site site) {
        String forward = sequences.get(site.sequence()).substring(site.start() - 1, site.end());
        return site.strand() == Strand.REVERSE ? Searches.reverseComplement(forward) : forward;
    }

    private static double bits(List<String> sites, ReducedAlphabet spelling, Map<String, Double> frequencies) {
        return cells(sites, spelling, false).entrySet().stream()
                .mapToDouble(cell -> {
                    double share = (double) cell.getValue() / sites.size();
                    return share
                            * Math.log(share / frequencies.get(cell.getKey().substring(1)))
                            / Math.log(2);
                })
                .sum();
    }

    @Test
    void sitesOfOverlappingTuplesShareNoResidue() {
        List<Site> sites =
                find(List.of("AC".repeat(40)), "width=4 letters=dinucleotides per-sequence=any top=2").stream()
                        .flatMap(found -> found.sites().stream())
                        .toList();

        assertThat(sites).hasSizeGreaterThan(5);
        assertThat(sites.stream()
                        .flatMap(site ->
                                IntStream.rangeClosed(site.start(), site.end()).boxed()))
                .doesNotHaveDuplicates();
    }

    @Test
    void proteinsAreAlignedByTheClassesOfTheirResidues() {
        Finding found = Searches.findings(Searches.context(
                        Background.uniform(Alphabet.PROTEIN),
                        List.of(Strand.NONE),
                        List.of("GGKDRLGG", "GREKVGGG", "GGGKEKIG"),
                        "width=4 letters=b=KR,a=DE,h=ILV,x=*"))
                .get(0);

        assertThat(found.consensus()).isEqualTo("babh");
        assertThat(found.sites()).extracting(Site::start).containsExactly(3, 2, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "letters=R=AG,Y=CT,x=*|class x of --letters is empty",
                "letters=a=A,b=* symmetric=yes|complements form a class",
                "letters=dinucleotides symmetric=yes|single bases",
                "each-order=yes top=2|leave out --top"
            })
    void whatCannotBeDoneIsRefused(String options, String message) {
        assertThatThrownBy(() -> find(Searches.random(Searches.SKEWED, 3, 30, 1), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
