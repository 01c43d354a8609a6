package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;
import org.motifex.host.Motifex;

/** The inputs of {@code enrich}. Each peak has 100 bases, and a site from the 21st that holds its summit. */
class PeakInputsTest {
    private static final String SITE = "TGACGTCC";
    private static final int PEAKS = 20;

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private final List<String> peaks = new ArrayList<>();
    private Path genome;
    private Path bed;
    private Path fasta;

    @BeforeEach
    void plantSites() {
        StringBuilder chromosome = new StringBuilder(">chr1\n");
        for (int i = 0; i < PEAKS; i++) {
            peaks.add(letters("ACGT", 20) + SITE + letters("ACGT", 72));
            chromosome.append(peaks.get(i)).append(letters("ACGT", 900));
        }
        genome = Run.file(folder, "genome.fa", chromosome + "\n");
        bed = lines("peaks.txt", PEAKS, i -> "chr1\t" + 1000 * i + "\t" + (1000 * i + 100) + "\tp\t0\t.\t1\t1\t1\t24");
        fasta = records("peaks.fa", PEAKS, peaks::get);
    }

    @Test
    void intervalsGiveTheResultsOfTheirSequences() {
        Path matrix = Path.of(Run.LEXA);

        assertThat(enrich("-m", matrix, "--background", "input", "--genome", genome, "--control", "shuffle", bed)
                        .results())
                .isEqualTo(enrich("-m", matrix, "--background", "input", fasta).results());
    }

    @Test
    void savedSitesHaveThePositionsOfTheGenome() throws IOException {
        Path sites = folder.resolve("sites.tsv");
        Run run = enrich("--genome", genome, "--size", 60, "--save-sites", sites, bed);

        assertThat(run.err()).contains("pieces of the genome").doesNotContain("warning");
        assertThat(Files.readAllLines(sites).stream().skip(1).map(line -> line.replaceFirst("\t\\d+\t\\+.*", "")))
                .isEqualTo(IntStream.range(0, PEAKS)
                        .mapToObj(i -> "chr1\t" + (1000 * i + 21))
                        .toList());
    }

    @Test
    void sizeKeepsTheSummitOrElseTheCentre() {
        assertThat(enrich("--genome", genome, "--size", 8, bed).column("sequences"))
                .containsExactly("20");
        assertThat(enrich("--size", 60, fasta).column("sequences")).containsExactly("20");
        assertThat(enrich("--size", 58, fasta).column("sequences")).containsExactly("0");
    }

    @Test
    void overlappingIntervalsStayApart() {
        Path nested = lines("nested.bed", 6, i -> "chr1 " + i + " 100");

        assertThat(enrich("--genome", genome, "--control", nested, bed).column("controls"))
                .containsExactly("6");
    }

    @Test
    void bioJavaSequencesArePeaks() throws CompoundNotFoundException {
        List<DNASequence> sequences = new ArrayList<>();
        for (String peak : peaks) {
            sequences.add(new DNASequence(peak));
        }

        assertThat(Motifex.load()
                        .command("enrich")
                        .motif("exact " + SITE)
                        .sequences(sequences)
                        .run()
                        .summary())
                .anyMatch(line -> line.contains("20 of DNA"));
    }

    @Test
    void unlikeControlsAndDuplicatesDrawWarnings() {
        Path poor = records("poor.fa", 9, i -> letters("AATTCG", 100));
        Path repeated = records("repeated.fa", 12, i -> i < 9 ? peaks.get(i % 7) : "NNNNNNNN");

        assertThat(enrich("--control", poor, repeated).err()).contains("GC content", "has 2 duplicate peaks");
    }

    @Test
    void intervalsThatDoNotFitAreRefused() {
        enrich("--genome", genome, lines("off.bed", 5, i -> "chr1 19900 " + (19_998 + i)))
                .assertRefused(1, "off.bed:4", "20,001", "20,000");
        enrich("--genome", genome, lines("bare.bed", 5, i -> "1 0 100")).assertRefused(1, "'1'", "'chr1'");
        enrich("--genome", genome, lines("summits.bed", 5, i -> "chr1 " + i + " " + (i + 1)))
                .assertRefused(1, "--size");
        enrich("--genome", genome, lines("all.bed", 5, i -> "chr1 " + 4000 * i + " " + 4000 * (i + 1)))
                .assertRefused(1, "room for 0 controls");
        enrich("--genome", genome, fasta).assertRefused(1, "peaks.fa:1", "FASTA");
        enrich(bed).assertRefused(2, "peaks.txt", "--genome");
        enrich("--control", bed, fasta).assertRefused(2, "peaks.txt", "--genome");
        enrich("--control", "genome", fasta).assertRefused(2, "--genome");
    }

    @Test
    void setsThatCannotBeComparedAreRefused() {
        Path empty = Run.file(folder, "empty", "");
        Path protein = records("protein.fa", 9, i -> letters("ACDEFGHIKLMNPQRSTVWY", 50));

        enrich(empty).assertRefused(1, "no peaks");
        enrich("--genome", genome, empty).assertRefused(1, "no peaks");
        enrich("--control", empty, fasta).assertRefused(1, "no controls");
        enrich(records("two.fa", 2, peaks::get)).assertRefused(1, "two.fa", "at least 4");
        enrich("--control", protein, fasta).assertRefused(1, "controls are protein", "peaks are DNA");
        enrich("--control", fasta, protein).assertRefused(1, "controls are DNA", "peaks are protein");
        enrich("--mask-lower-case", records("low.fa", 5, i -> letters("acgt", 50)))
                .assertRefused(1, "masked");
    }

    private static Run enrich(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("enrich", "-e", "exact " + SITE), Stream.of(arguments))
                .toArray());
    }

    private Path records(String name, int count, IntFunction<String> record) {
        return lines(name, count, i -> ">r" + i + "\n" + record.apply(i));
    }

    private Path lines(String name, int count, IntFunction<String> line) {
        return Run.file(
                folder, name, IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n")));
    }

    private String letters(String alphabet, int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, alphabet.length()).forEach(letter -> text.append(alphabet.charAt(letter)));
        return text.toString();
    }
}
