package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biojava.nbio.core.sequence.features.FeatureInterface;
import org.biojava.nbio.core.sequence.io.GenbankReaderHelper;
import org.biojava.nbio.core.sequence.template.AbstractSequence;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.Run;

/** Holds {@code --format genbank} to the table of the same run, as BioJava and Biopython read it. */
class GenbankOutputTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String BIOPYTHON = """
            import sys, warnings
            from Bio import SeqIO
            warnings.simplefilter('error')
            for record in SeqIO.parse(sys.argv[1], 'genbank'):
                print(record.id, record.seq)
                for f in record.features:
                    strand = '-' if f.location.strand == -1 else '+'
                    values = [f.qualifiers[q][0] for q in sys.argv[2:]]
                    print(record.id, f.location.start + 1, f.location.end, strand, *values)
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "DNA, exact AACGT, --threads=2, match",
        "DNA, percent AACGTTGC min=7, --q-value, q_value",
        "DNA, percent AACGTTGC min=6, --best, count",
        "DNA, stem-loop stem=40 loop=3..5 min=40, --threads=1, parts",
        "DNA, exact AAAAAAAAAAAAAAAAAAAAAAAAA, --threads=1, match",
        "RNA, exact AACGU, --significance, match",
        "PROTEIN, prosite N-{P}-[ST]-W, --threads=2, match"
    })
    void everyRecordComesBackWithItsResiduesAndHits(Alphabet alphabet, String motif, String option, String column)
            throws Exception {
        Random random = new Random(3);
        Map<String, String> records = new LinkedHashMap<>();
        for (int length : new int[] {0, 1, 60, 0, 70_001, 611, 0}) {
            byte[] codes = new byte[length];
            Background.uniform(alphabet).sample(random, codes);
            records.put("r" + records.size(), alphabet.decode(codes, 0, length));
        }
        StringBuilder fasta = new StringBuilder();
        records.forEach((name, letters) -> fasta.append(">" + name + "\n" + letters + "\n"));
        Path input = Run.file(folder, "in.fa", fasta.toString());
        List<String> qualifiers = List.of("motif", "score", "p_value", column);

        Run table = Run.of("scan", "-e", motif, "--alphabet", alphabet.name().toLowerCase(Locale.ROOT), option, input);
        Run genbank = Run.of(
                "scan",
                "-e",
                motif,
                "--alphabet",
                alphabet.name().toLowerCase(Locale.ROOT),
                option,
                "--format",
                "genbank",
                input);

        assertReadBack(genbank.results(), alphabet, qualifiers, expected(records, table, qualifiers));
    }

    @Test
    void oddNamesAreReadBack() throws Exception {
        String longName = "x".repeat(400);
        List<String> names =
                List.of("gi|1|ref|NC_000913.3|a_rather_long_name", "a;b\"c\u00e9", "//", "12", longName, longName);
        Path input = Run.file(
                folder,
                "in.fa",
                names.stream().map(name -> ">" + name + "\nGAG\n").collect(Collectors.joining()));
        Path motif = Run.file(folder, "m.jaspar", ">M1 say \"A\" /now\nA [9]\nC [0]\nG [0]\nT [0]\n");

        Run run = Run.of("scan", "-m", motif, "--score", 1, "--alphabet", "dna", "--format", "genbank", input);

        String cut = "x".repeat(250);
        assertReadBack(
                run.results(),
                Alphabet.DNA,
                List.of("label"),
                Stream.of(names.get(0), "a_b\"c_", "//", "12", cut + "~5", cut + "~6")
                        .flatMap(name -> Stream.of(name + " GAG", name + " 2 2 + say 'A' /now"))
                        .toList());
    }

    @Test
    void discoveredSitesAreFeaturesToo() throws Exception {
        Map<String, String> records =
                new TreeMap<>(Map.of("a", "CCTTGACGCAGG", "b", "TTGACGCATATA", "c", "AGATGCGTCAAC"));
        Path input = Run.file(
                folder,
                "in.fa",
                records.keySet().stream()
                        .map(name -> ">" + name + "\n" + records.get(name) + "\n")
                        .collect(Collectors.joining()));
        for (String format : List.of("tsv", "genbank")) {
            Run.of(
                            "discover",
                            "--method",
                            "consensus",
                            "--width",
                            8,
                            "--site-format",
                            format,
                            "--save-sites",
                            folder.resolve(format),
                            input)
                    .results();
        }
        Run table = new Run(0, Files.readString(folder.resolve("tsv")), "");

        assertThat(table.column("match")).isNotEmpty();
        assertReadBack(
                Files.readString(folder.resolve("genbank")),
                Alphabet.DNA,
                List.of("match"),
                expected(records, table, List.of("match")));
    }

    private static List<String> expected(Map<String, String> records, Run table, List<String> qualifiers) {
        List<String> names = table.column("sequence");
        List<List<String>> columns = Stream.concat(Stream.of("start", "end", "strand"), qualifiers.stream())
                .map(table::column)
                .toList();
        List<String> lines = new ArrayList<>();
        records.forEach((name, letters) -> {
            lines.add(name + " " + letters);
            IntStream.range(0, names.size())
                    .filter(row -> names.get(row).equals(name))
                    .mapToObj(row ->
                            columns.stream().map(column -> column.get(row)).collect(Collectors.joining(" ")))
                    .map(line -> name + " " + line.replace(" . ", " + "))
                    .forEach(lines::add);
        });
        return lines;
    }

    private void assertReadBack(String text, Alphabet alphabet, List<String> qualifiers, List<String> expected)
            throws Exception {
        File file = Run.file(folder, "out.gb", text).toFile();
        Map<String, ? extends AbstractSequence<?>> entries =
                switch (alphabet) {
                    case DNA -> GenbankReaderHelper.readGenbankDNASequence(file);
                    case RNA -> GenbankReaderHelper.readGenbankRNASequence(file);
                    case PROTEIN -> GenbankReaderHelper.readGenbankProteinSequence(file);
                };
        List<String> lines = new ArrayList<>();
        entries.forEach((name, sequence) -> {
            lines.add(name + " " + sequence.getSequenceAsString());
            sequence.getFeatures().stream()
                    .map(feature -> name + " " + describe(feature, qualifiers))
                    .forEach(lines::add);
        });

        assertThat(lines).containsExactlyInAnyOrderElementsOf(expected);

        Assumptions.assumeTrue(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/Bio")), "needs python3-biopython");
        List<String> command = new ArrayList<>(List.of(PYTHON, "-X", "utf8", "-c", BIOPYTHON, file.toString()));
        command.addAll(qualifiers);
        Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(python.inputReader().lines()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static String describe(FeatureInterface<?, ?> feature, List<String> qualifiers) {
        StringJoiner line = new StringJoiner(" ")
                .add(feature.getLocations().getStart().getPosition().toString())
                .add(feature.getLocations().getEnd().getPosition().toString())
                .add(feature.getLocations().getStrand().getStringRepresentation());
        qualifiers.forEach(
                name -> line.add(feature.getQualifiers().get(name).get(0).getValue()));
        return line.toString();
    }
}
