package org.motifex.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.compound.AmbiguityDNACompoundSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.command.Column;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Alphabet;
import org.motifex.cli.Run;
import org.motifex.host.CommandResult;
import org.motifex.host.Motifex;
import org.motifex.host.Row;
import org.motifex.host.Search;
import org.motifex.host.SearchBuilder;

/** A search from Java gives what the command line gives, for BioJava sequences and for files. */
class JavaSearchTest {
    private static final Motifex MOTIFEX = Motifex.load();
    private static final String WORD = "exact GATC";

    @TempDir
    private static Path folder;

    private static List<DNASequence> sequences;
    private static Path fasta;
    private static Path bed;

    @BeforeAll
    static void makeSequences() throws CompoundNotFoundException {
        Random random = new Random(7);
        String letters = "AAAACCGGTTTT".repeat(8) + "acgtacgtNR";
        StringBuilder text = new StringBuilder();
        sequences = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            String residues = random.ints(3000, 0, letters.length())
                    .mapToObj(at -> letters.substring(at, at + 1))
                    .collect(Collectors.joining("", "TC", "GA"));
            DNASequence dna = new DNASequence(residues, AmbiguityDNACompoundSet.getDNACompoundSet());
            dna.setAccession(new AccessionID(name));
            sequences.add(dna);
            text.append('>').append(name).append('\n').append(residues).append('\n');
        }
        fasta = Run.file(folder, "three.fa", text.toString());
        bed = Run.file(folder, "regions.bed", "a\t100\t900\nc\t0\t500\nc\t2000\t3004\n");
    }

    private static SearchBuilder builder() {
        return MOTIFEX.search(Alphabet.DNA)
                .motifFile(Path.of(Run.LEXA))
                .motif(WORD)
                .pValue(0.01);
    }

    private static Run scan(String options) {
        return Run.of(Stream.concat(
                        Stream.of("scan", "-m", Run.LEXA, "-e", WORD, "-p", "0.01", fasta),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    private static Arguments like(String options, UnaryOperator<SearchBuilder> setting) {
        return Arguments.of(options, setting);
    }

    static Stream<Arguments> settings() {
        Path frequencies = Run.file(folder, "model.bg", "A 0.4\nC 0.1\nG 0.1\nT 0.4\n");
        String list = "A=0.3,C=0.2,G=0.2,T=0.3";
        return Stream.of(
                like("--q-value", SearchBuilder::qValues),
                like("--q-scope run", SearchBuilder::qValuesOverAllMotifs),
                like("--best", SearchBuilder::bestHits),
                like("--significance", SearchBuilder::hitSignificance),
                like(
                        "--q-value --best --significance",
                        search -> search.hitSignificance().bestHits().qValues()),
                like("--ambiguous mean", search -> search.ambiguous(Ambiguity.MEAN)),
                like("--circular", SearchBuilder::circular),
                like("--mask-lower-case", SearchBuilder::maskLowerCase),
                like(
                        "--regions " + bed + " --q-value",
                        search -> search.regions(bed).qValues()),
                like("--background " + list, search -> search.describedBackground(list)),
                like("--background " + frequencies, search -> search.describedBackground(frequencies.toString())),
                like("--background input:1", search -> search.backgroundFrom(1, sequences)),
                like(
                        "--background input --regions " + bed,
                        search -> search.backgroundFromFiles(0, List.of(fasta)).regions(bed)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("settings")
    void aSettingMeansWhatItsOptionDoes(String options, UnaryOperator<SearchBuilder> setting) {
        Search search = setting.apply(builder()).prepare();
        Run expected = scan(options);
        Path output = folder.resolve("hits.tsv");
        List<Hit> ofSequences = new ArrayList<>();
        List<Hit> ofFiles = new ArrayList<>();

        search.scan(sequences, ofSequences::add);
        search.scanFiles(List.of(fasta), ofFiles::add);
        search.writeHits(sequences, "tsv", output);

        assertThat(expected.results()).isNotEqualTo(scan("--linear").results());
        assertThat(output).content().isEqualTo(expected.results());
        assertThat(ofFiles).isEqualTo(ofSequences);
        assertThat(ofFiles.stream().map(hit -> hit.pValue().toString())).isEqualTo(expected.column("p_value"));
        for (Column column : search.extraColumns()) {
            assertThat(ofFiles.stream().map(hit -> search.extras(hit).text(column.name())))
                    .isEqualTo(expected.column(column.name()));
        }
    }

    @Test
    void extraColumnsAreTyped() {
        Search search = builder().qValues().bestHits().prepare();
        Run expected = scan("--q-value --best");
        List<Hit> hits = new ArrayList<>();
        search.scan(sequences, hits::add);
        Row first = search.extras(hits.get(0));

        assertThat(first.probability("q_value"))
                .hasToString(expected.column("q_value").get(0));
        assertThat(first.longValue("count"))
                .hasToString(expected.column("count").get(0));
        assertThat(search.scan(sequences.get(0))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bed", "gff3", "jsonl", "genbank"})
    void hitsAreWrittenInAnyFormat(String format) {
        Path output = folder.resolve("hits." + format);

        builder().qValues().prepare().writeHitsOfFiles(List.of(fasta), format, output);

        assertThat(output)
                .content()
                .isEqualTo(scan("--q-value --format " + format).results());
    }

    @Test
    void noOutputOverwritesAnInput() {
        Search search = builder().regions(bed).prepare();

        for (Path input : List.of(fasta, bed)) {
            assertThatThrownBy(() -> search.writeHitsOfFiles(List.of(fasta), "tsv", input))
                    .hasMessageContaining("overwrite an input");
        }
    }

    @Test
    void aWrittenMatrixFindsTheSameHits() {
        Path file = folder.resolve("found.transfac");
        Matrix matrix = MOTIFEX.search(Alphabet.DNA)
                .option("width", "6")
                .discover(
                        "consensus",
                        sequences.stream().map(dna -> dna.getSubSequence(1, 40)).toList())
                .findings()
                .get(0)
                .matrix();

        MOTIFEX.writeMatrices(List.of(matrix), "transfac", file);

        Search direct = MOTIFEX.search(Alphabet.DNA).motif(matrix).pValue(0.01).prepare();
        List<String> pValues = new ArrayList<>();
        direct.scan(sequences, hit -> pValues.add(hit.pValue().toString()));
        assertThat(Run.of("scan", "-m", file, "-p", "0.01", fasta).column("p_value"))
                .isNotEmpty()
                .isEqualTo(pValues);
    }

    @Test
    void anOptionOfAFormatReachesAFileWhicheverComesFirst() {
        Path words = Run.file(folder, "words.txt", "GAATTC\nGGATCC\nAAGCTT\n");
        Supplier<SearchBuilder> empty = () -> MOTIFEX.search(Alphabet.DNA);

        assertThat(empty.get().motifFile(words).prepare().motifs()).hasSize(1);
        assertThat(empty.get()
                        .option("as-words", "yes")
                        .motifFile(words)
                        .prepare()
                        .motifs())
                .hasSize(3);
        assertThat(empty.get()
                        .motifFile(words)
                        .option("as-words", "yes")
                        .prepare()
                        .motifs())
                .hasSize(3);
    }

    @Test
    void whatCannotApplyIsRefused() {
        assertThatThrownBy(() -> builder().qValues().discover("consensus", sequences))
                .hasMessageContaining("do not apply");
        assertThatThrownBy(() -> builder().regions(bed).prepare().writeHits(sequences, "genbank", folder.resolve("x")))
                .hasMessageContaining("whole records");
        assertThatThrownBy(() -> builder().regions(bed).prepare().scan(sequences.get(0)))
                .hasMessageContaining("no record is named 'c'");
    }

    @Test
    void aPlotIsTheCommandLines() {
        Path file = folder.resolve("logo.svg");
        CommandResult logo =
                MOTIFEX.command("plot logo").option("motifs", Run.LEXA).run();

        logo.writePicture(file);

        assertThat(file)
                .hasBinaryContent(logo.renderPicture("svg"))
                .content()
                .isEqualTo(Run.of("plot", "logo", "-m", Run.LEXA, "--device", "svg")
                        .results());
    }
}
