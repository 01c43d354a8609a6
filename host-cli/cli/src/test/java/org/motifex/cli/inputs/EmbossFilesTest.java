package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.cli.Run;

/** The GenBank, EMBL and UniProt files of Debian's emboss-test read as they do in Biopython. */
class EmbossFilesTest {
    private static final Path FILES = Path.of("/usr/share/EMBOSS/test");
    private static final String PYTHON = "/usr/bin/python3";

    /** Prints the file, ID and residues of each record, for every file that Biopython can read. */
    private static final String SCRIPT = """
            import pathlib, sys
            from Bio import SeqIO
            for path in sorted(p for p in pathlib.Path(sys.argv[1]).rglob('*') if p.is_file()):
                with open(path, encoding='latin-1') as file:
                    first = file.readline().strip()
                if first.startswith('LOCUS'): kind = 'genbank'
                elif first.startswith('ID ') and first.endswith('BP.'): kind = 'embl'
                elif first.startswith('ID ') and first.endswith('AA.'): kind = 'swiss'
                else: continue
                try:
                    records = [(r.id, r.seq if r.seq.defined else '?') for r in SeqIO.parse(path, kind)]
                except ValueError:
                    continue
                for record in records:
                    print(path, *record, sep='\\t')
            """;

    @Test
    void idsAndResiduesAreThoseOfBiopython() throws IOException, InterruptedException {
        assumeTrue("true".equals(System.getenv("CI")) || (Files.isDirectory(FILES) && hasBiopython()));
        Map<Path, List<String>> expected = readWithBiopython();
        assertThat(expected).hasSizeGreaterThan(35);
        for (Map.Entry<Path, List<String>> entry : expected.entrySet()) {
            Path file = entry.getKey();
            List<String> records = entry.getValue();
            String first = records.get(0);
            if (first.endsWith("\t?")) {
                // A list of contigs, whose residues Biopython leaves undefined.
                Run.of("background", file).assertRefused(1, first.replace("\t?", " holds no residues"));
            } else {
                assertThat(read(file)).as("%s", file).isEqualTo(records);
            }
        }
    }

    private static boolean hasBiopython() throws IOException, InterruptedException {
        return Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import Bio").start().waitFor() == 0;
    }

    private static Map<Path, List<String>> readWithBiopython() throws IOException, InterruptedException {
        Process python = new ProcessBuilder(PYTHON, "-W", "ignore", "-c", SCRIPT, FILES.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Map<Path, List<String>> records = new TreeMap<>();
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t", 2))
                .forEach(fields -> records.computeIfAbsent(Path.of(fields[0]), file -> new ArrayList<>())
                        .add(fields[1]));
        assertThat(python.waitFor()).isZero();
        return records;
    }

    private static List<String> read(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        SequenceFormat format = ServiceLoader.load(SequenceFormat.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.recognises(text.substring(0, Math.min(text.length(), 4096))))
                .findFirst()
                .orElseThrow();
        StringBuilder records = new StringBuilder();
        try (InputStream bytes = Files.newInputStream(file)) {
            format.read(file.toString(), bytes, new SequenceSink() {
                @Override
                public void begin(String name) {
                    records.append('\n').append(name).append('\t');
                }

                @Override
                public void residues(byte[] block, int from, int to, long line) {
                    records.append(new String(block, from, to - from, StandardCharsets.US_ASCII)
                            .replaceAll("[\\s\\d]", "")
                            .toUpperCase(Locale.ROOT));
                }
            });
        }
        return records.toString().lines().skip(1).toList();
    }
}
