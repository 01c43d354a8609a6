package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;

/** What discover does around a method: its inputs and controls, known motifs, and the overview of its report. */
class DiscoverInputsTest {
    /** A method that uses controls. It counts one word, and says in its columns what it was given. */
    private static final String METHOD = """
            import org.motifex.api.*;
            import org.motifex.api.discovery.*;
            import org.motifex.api.hit.*;
            public class Counter implements DiscoveryMethod {
                public String name() { return "counter"; }
                public String description() { return "Counts a word"; }
                public boolean usesControls() { return true; }
                public List<Parameter<?>> options() { return List.of(Parameter.integer("seed", 0, 99, "Unused.")); }
                static String text(Chunk c) { return Alphabet.DNA.decode(c.codes(), 0, c.end()); }
                public Discovery discover(DiscoveryContext c) {
                    String word = "TTGACGCATC";
                    List<Site> sites = new ArrayList<>();
                    for (int i = 0; i < c.sequences().size(); i++) {
                        int at = text(c.sequences().get(i)).indexOf(word);
                        if (at >= 0) { sites.add(new Site(i, at + 1, at + 10, Strand.FORWARD, List.of())); }
                    }
                    double[][] counts = new double[10][4];
                    for (int i = 0; i < 10; i++) { counts[i][Alphabet.DNA.code(word.charAt(i))] = sites.size(); }
                    List<String> own = List.of("" + c.controls().size(),
                            "" + c.controls().stream().map(Counter::text).toList().hashCode(),
                            "" + c.strands().size(), "0.125", "simple");
                    return new Discovery(
                            List.of(new ExtraColumn("given", true), new ExtraColumn("hash", true),
                                    new ExtraColumn("strands", true), new ExtraColumn("control_share", true),
                                    new ExtraColumn("repeat", false)),
                            List.of(),
                            sites.isEmpty() ? List.of() : List.of(new Finding(word, 1, Probability.ONE, new Matrix(
                                    "", "", c.run().alphabet(), Matrix.Kind.COUNTS, counts, Location.of("counter")),
                                    sites, own)),
                            List.of());
                }
            }
            """;

    private static final String WORD = "TTGACGCATC";
    private static final int PEAKS = 40;
    private static final String KNOWN = """
            >K1 other
            A [9 0 9 0 0 9]
            C [0 9 0 0 9 0]
            G [0 0 0 0 0 0]
            T [0 0 0 9 0 0]
            >K2 mirror
            A [0 0 0 0 0 0 8 8]
            C [1 0 9 0 0 9 0 0]
            G [0 9 0 9 0 0 1 0]
            T [8 0 0 0 9 0 0 1]
            """;

    @TempDir
    static Path plugins;

    @TempDir
    static Path data;

    private static Path genome;
    private static Path bed;
    private static Path fasta;
    private static List<String> peaks;

    @TempDir
    Path folder;

    /** A genome rich in A and T. Its peaks of 60 bases start every 500, and have the word 25 bases in. */
    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException {
        PluginJar.compile(scratch, Map.of("Counter", METHOD))
                .providing(DiscoveryMethod.class, "Counter")
                .write(plugins.resolve("counter.jar"));
        StringBuilder letters = new StringBuilder();
        new Random(3).ints(500 * PEAKS, 0, 8).forEach(code -> letters.append("AAACGTTT".charAt(code)));
        StringBuilder intervals = new StringBuilder();
        peaks = new ArrayList<>();
        for (int start = 100; start < letters.length(); start += 500) {
            letters.replace(start + 25, start + 35, peaks.size() % 4 == 0 ? WORD.toLowerCase(Locale.ROOT) : WORD);
            intervals.append("chr1\t" + start + "\t" + (start + 60) + "\n");
            peaks.add(letters.substring(start, start + 60));
        }
        genome = Run.file(data, "genome.fa", ">chr1\n" + letters + "\n");
        bed = Run.file(data, "peaks.bed", intervals.toString());
        fasta = fasta(data, peaks);
    }

    @Test
    void theMethodIsDifferentialByDefault() {
        assertThat(Run.of("discover", fasta)).isEqualTo(Run.of("discover", "--method", "differential", fasta));
    }

    @Test
    void sequencesAreLeftToTheMethodToShuffleAndNeedNotFitTheBackground() {
        Run run = counter(fasta);

        assertThat(run.column("given")).containsExactly("0");
        assertThat(run.err())
                .contains("controls    the peaks shuffled", "motifs      1 found")
                .doesNotContain("warning");
        assertThat(counter("--genome", genome, "--control", "shuffle", bed).results())
                .isEqualTo(run.results());
    }

    @Test
    void aFileOfControlsReachesTheMethod() {
        Path controls = fasta(folder, peaks.subList(0, 7));
        Run run = counter("--control", controls, fasta);

        assertThat(run.column("given")).containsExactly("7");
        assertThat(run.err()).contains("controls    7, " + controls);
    }

    @Test
    void theSeedOfTheMethodChoosesTheControlsFromTheGenome() {
        Run run = counter("--genome", genome, bed);

        assertThat(run.column("given")).containsExactly("" + PEAKS);
        assertThat(counter("--genome", genome, "--seed", 1, bed).results()).isEqualTo(run.results());
        assertThat(counter("--genome", genome, "--seed", 2, bed).column("hash")).isNotEqualTo(run.column("hash"));
    }

    @Test
    void savedSitesHaveThePositionsOfTheGenome() throws IOException {
        Run sites = sites("--genome", genome, "--size", 30, bed);

        assertThat(sites.column("sequence")).containsOnly("chr1");
        assertThat(sites.numbers("start"))
                .isEqualTo(IntStream.range(0, PEAKS)
                        .mapToObj(peak -> 126.0 + 500 * peak)
                        .toList());
    }

    @Test
    void lowerCaseCanBeMasked() throws IOException {
        assertThat(sites("--mask-lower-case", fasta).column("start")).hasSize(PEAKS * 3 / 4);
        assertThat(sites("--mask-lower-case", "--genome", genome, bed).column("start"))
                .hasSize(PEAKS * 3 / 4);
    }

    @Test
    void aMethodWithoutControlsTakesIntervalsAndMasksButRefusesControls() {
        Run cut = consensus("--genome", genome, bed);

        assertThat(cut.results()).isEqualTo(consensus(fasta).results());
        assertThat(cut.err()).contains("do not fit the background").doesNotContain("controls");
        assertThat(consensus("--mask-lower-case", fasta).results()).isNotEqualTo(cut.results());
        consensus("--control", "shuffle", fasta).assertRefused(2, "consensus uses no controls");
        consensus(bed).assertRefused(2, "--genome");
    }

    @Test
    void rnaIsSearchedOnOneStrandAndAskingForBothDrawsAWarning() {
        Path rna = fasta(
                folder,
                peaks.stream()
                        .map(peak -> peak.toUpperCase(Locale.ROOT).replace('T', 'U'))
                        .toList());
        Run plain = counter(rna);
        Run both = counter("--strand", "both", rna);

        assertThat(plain.column("strands")).containsExactly("1");
        assertThat(plain.err()).doesNotContain("warning");
        assertThat(both.err()).contains("warning: counter searches RNA on the given strand only", "--alphabet dna");
        assertThat(counter("--alphabet", "dna", rna).column("strands")).containsExactly("2");
        assertThat(consensus(rna).err()).contains("antisense");
    }

    @Test
    void withNoFindingsEveryOutputIsEmptyButWhole() {
        Path motifs = Run.file(folder, "found.meme", "stale");
        Path page = folder.resolve("found.html");
        Path known = Run.file(folder, "known.jaspar", KNOWN);

        Run run = counter("--size", 8, "--known", known, "--save-motifs", motifs, "--report", page, fasta);

        assertThat(run.results()).hasLineCount(1).endsWith("known_p_value\n");
        assertThat(run.err()).contains("motifs      none found", motifs + " is empty");
        assertThat(motifs).isEmptyFile();
        assertThat(page).content().contains("No motif was found.").doesNotContain("Overview");
    }

    @Test
    void theKnownMotifIsTheFirstThatCompareGivesForTheSavedMatrix() {
        Path known = Run.file(folder, "known.jaspar", KNOWN);
        Path motifs = folder.resolve("found.meme");

        Run found = consensus("--known", known, "--save-motifs", motifs, fasta);
        Run compared = Run.of("compare", "-m", motifs, "--targets", known, "-p", 1);

        assertThat(found.results().lines().findFirst().orElseThrow())
                .endsWith("accuracy\tknown_motif\tknown_name\tknown_p_value\tlog10_probability");
        assertThat(found.column("known_motif")).containsExactly("K2");
        assertThat(found.column("known_name"))
                .containsExactly(compared.column("target_name").get(0));
        assertThat(found.column("known_p_value"))
                .containsExactly(compared.column("p_value").get(0));
    }

    @Test
    void aBadFileOfKnownMotifsIsRefusedBeforeTheSearch() {
        Path broken = Run.file(folder, "broken.jaspar", ">K1\nA [1 2]\nC [1]\nG [1 2]\nT [1 2]\n");

        // The search would be refused for its memory.
        consensus("--keep", 999_999_999, "--known", broken, fasta).assertRefused(1, "broken.jaspar");
        consensus("--alphabet", "protein", "--known", Run.LEXA, fasta).assertRefused(1, "the sequences are protein");
    }

    @Test
    void theReportOpensWithTheMatchTheSharesAndThePositions() throws IOException {
        Path page = folder.resolve("found.html");
        counter("--known", Run.file(folder, "known.jaspar", KNOWN), "--mask-lower-case", "--report", page, fasta)
                .results();

        String html = Files.readString(page);
        assertThat(html.substring(html.indexOf("<section"), html.indexOf("</section>")))
                .contains(
                        "Logo and positions of motif1", ">mirror<", ">75.0<", ">12.5<", ">simple<", "Sites of motif1");
        assertThat(html).contains(">control_share<", ">strands<");
    }

    @Test
    void theReportCountsTheSitesThatItLeavesOut() throws IOException {
        Path page = folder.resolve("found.html");
        counter("--report", page, fasta(folder, Collections.nCopies(2_001, WORD)))
                .results();

        assertThat(Files.readString(page))
                .contains("The best 2,000 of 2,001 sites", ">s1999<")
                .doesNotContain(">s2000<");
    }

    private Run sites(Object... more) throws IOException {
        Path file = folder.resolve("sites.tsv");
        run(List.of("--plugin-dir", plugins, "--method", "counter", "--save-sites", file), more)
                .results();
        return new Run(0, Files.readString(file), "");
    }

    private static Run counter(Object... more) {
        return run(List.of("--plugin-dir", plugins, "--method", "counter"), more);
    }

    private static Run consensus(Object... more) {
        return run(List.of("--method", "consensus", "--width", WORD.length()), more);
    }

    private static Run run(List<Object> first, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("discover"));
        arguments.addAll(first);
        Collections.addAll(arguments, more);
        return Run.of(arguments.toArray());
    }

    private static Path fasta(Path place, List<String> sequences) {
        return Run.file(
                place,
                "sequences.fa",
                IntStream.range(0, sequences.size())
                        .mapToObj(i -> ">s" + i + "\n" + sequences.get(i) + "\n")
                        .collect(Collectors.joining()));
    }
}
