package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Finding;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.cli.Run;
import org.motifex.host.Motifex;

class DiscoverCommandTest {
    private static final int SEQUENCES = 12;
    private static final int LENGTH = 40;
    private static final String WORD = "TTGACGCA";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "consensus, DNA, TTGACGCA",
        "words, DNA, TTGACGCA",
        "consensus, RNA, UUGACGCA",
        "words, RNA, UUGACGCA",
        "consensus, PROTEIN, WHCM",
        "words, PROTEIN, WHCM",
        "differential, RNA, UUGACGCA",
        "differential, PROTEIN, WHCMYF"
    })
    void aScanAtThePrintedCutoffFindsEverySavedSiteWithItsScore(String method, Alphabet alphabet, String word)
            throws IOException {
        Path fasta = fasta(planted(alphabet, word));
        Path motifs = folder.resolve("found.meme");
        Path sites = folder.resolve("sites.tsv");

        Run found = discover(method, word.length(), "--save-motifs", motifs, "--save-sites", sites, fasta);
        String cutoff = found.column("cutoff").get(0);
        Run scan = Run.of("scan", "-m", motifs, "--id", "motif1", "--score", cutoff, fasta);

        List<String> saved = hitsOfFirstMotif(new Run(0, Files.readString(sites), ""));
        assertThat(Files.readString(motifs)).startsWith("MEME version");
        assertThat(saved).hasSizeGreaterThanOrEqualTo(SEQUENCES);
        assertThat(hitsOfFirstMotif(scan)).containsAll(saved);
        assertThat(Collections.min(scan.numbers("score"))).isEqualTo(Double.parseDouble(cutoff));
    }

    @ParameterizedTest
    @ValueSource(strings = {"consensus", "words"})
    void theLibraryFindsThePlantedWordAsTheCommandDoesOnAnyNumberOfThreads(String method) {
        List<String> sequences = planted(Alphabet.DNA, WORD);
        Path fasta = fasta(sequences);
        Run command = discover(method, WORD.length(), "--strand", "+", "--threads", 1, fasta);

        Finding best = Motifex.load()
                .search(Alphabet.DNA)
                .strand(Strand.FORWARD)
                .threads(3)
                .option("width", "8")
                .option("window", "40")
                .option("mismatches", "1")
                .discover(
                        method,
                        sequences.stream()
                                .map(letters -> Chunk.of(Alphabet.DNA, letters).asSequence())
                                .toList())
                .findings()
                .get(0);

        assertThat(best.consensus())
                .isEqualTo(WORD)
                .isEqualTo(command.column("consensus").get(0));
        assertThat(best.pValue()).hasToString(command.column("p_value").get(0));
        assertThat(best.pValue().doubleValue()).isLessThan(1e-6);
        assertThat(best.matrix().id()).isEqualTo("motif1");
        assertThat(discover(method, WORD.length(), "--strand", "+", "--threads", 3, fasta)
                        .results())
                .isEqualTo(command.results());
    }

    @Test
    void theLibraryNamesTheMethodsThatExistAndNeedsSequences() {
        assertThatThrownBy(() -> Motifex.load().search(Alphabet.DNA).discover("gibbs", List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gibbs", "consensus", "words");
        assertThatThrownBy(() -> Motifex.load().search(Alphabet.DNA).discover("consensus", List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no sequence");
    }

    @Test
    void badUsageSaysWhatIsWrong() {
        Path fasta = fasta(planted(Alphabet.DNA, WORD));

        Run.of("discover", "--method", "gibbs", fasta).assertRefused(2, "gibbs", "consensus", "words");
        Run.of("discover", "--method", "consensus", "--width", "wide", fasta).assertRefused(2, "--width");
        discover("consensus", 8, "--mismatches", 1, fasta).assertRefused(2, "consensus has no option --mismatches");
        discover("consensus", 8, "--site-format", "pdf", fasta).assertRefused(2, "pdf", "tsv");
    }

    @Test
    void aSearchThatFindsNothingSaysSo() {
        Run run = discover("words", 8, fasta(List.of("ACGTA", "GGATC", "TTGAC")));

        assertThat(run.column("consensus")).isEmpty();
        assertThat(run.err()).contains("warning: no word occurs");
    }

    @Test
    void aJobTooLargeForMemoryIsRefusedWithTheSettingToChangeAndLeavesNoFile() {
        Path fasta = fasta(planted(Alphabet.DNA, WORD));
        Path motifs = folder.resolve("found.meme");

        discover("consensus", 20, "--keep", 999_999_999, "--save-motifs", motifs, fasta)
                .assertRefused(1, "MB", "--keep", "-Xmx");
        discover("words", 15, "--save-motifs", motifs, fasta).assertRefused(1, "memory", "--width");
        assertThat(motifs).doesNotExist();
    }

    @Test
    void anInputIsNeverOverwritten() {
        Path fasta = fasta(planted(Alphabet.DNA, WORD));

        discover("consensus", 8, "--save-sites", fasta, fasta).assertRefused(1, "input");
        assertThat(fasta).content().startsWith(">s0");
    }

    private static Run discover(String method, int width, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("discover", "--method", method, "--width", width));
        if (method.equals("words")) {
            arguments.addAll(List.of("--window", LENGTH, "--mismatches", 1));
        }
        Collections.addAll(arguments, more);
        return Run.of(arguments.toArray());
    }

    /** Random sequences that each hold the word, in every third with one letter drawn anew. */
    private static List<String> planted(Alphabet alphabet, String word) {
        Random random = new Random(5);
        List<String> sequences = new ArrayList<>();
        for (int i = 0; i < SEQUENCES; i++) {
            byte[] codes = new byte[LENGTH];
            Background.uniform(alphabet).sample(random, codes);
            int start = random.nextInt(LENGTH - word.length());
            System.arraycopy(alphabet.encode(word), 0, codes, start, word.length());
            if (i % 3 == 0) {
                codes[start + random.nextInt(word.length())] = (byte) random.nextInt(alphabet.size());
            }
            sequences.add(alphabet.decode(codes, 0, LENGTH));
        }
        return sequences;
    }

    private Path fasta(List<String> sequences) {
        return Run.file(
                folder,
                "sequences.fa",
                IntStream.range(0, sequences.size())
                        .mapToObj(i -> ">s" + i + "\n" + sequences.get(i) + "\n")
                        .collect(Collectors.joining()));
    }

    private static List<String> hitsOfFirstMotif(Run table) {
        List<List<String>> columns = Stream.of(
                        "motif", "sequence", "start", "end", "strand", "score", "p_value", "match")
                .map(table::column)
                .toList();
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).collect(Collectors.joining(" ")))
                .filter(hit -> hit.startsWith("motif1 "))
                .toList();
    }
}
