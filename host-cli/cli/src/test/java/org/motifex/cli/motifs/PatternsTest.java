package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.cli.Run;

class PatternsTest {
    @TempDir
    Path folder;

    private Run scan(String pattern, String letters, Object... options) {
        Path patterns = Run.file(folder, "x.pattern", pattern.replace('|', '\n'));
        Path sequence = Run.file(folder, "x.fa", ">s\n" + letters + "\n");
        return Run.of(Stream.concat(Stream.of("scan", "-m", patterns, sequence), Stream.of(options))
                .toArray());
    }

    private static String random(int length) {
        byte[] codes = new byte[length];
        Background.uniform(Alphabet.DNA).sample(new SplittableRandom(1989), codes);
        return Alphabet.DNA.decode(codes, 0, length);
    }

    @Test
    void aHitShowsItsPartsOnTheForwardStrandAndTheProductOfTheirProbabilities() {
        Run run = scan(
                "# boxes\r\npattern two\r\n\ta: exact TTGACA # first\r\nand\tb: percent TATAAT min=5 spacer=2..3\r\n",
                "TTGACACCTATAATGGGGATTAGACCCTGTCAA",
                "-e",
                "exact GGGG");
        assertThat(run.column("parts")).containsExactly("a:1-6,b:9-14", "", "a:28-33,b:19-24");
        assertThat(run.column("strand")).containsExactly("+", "+", "-");
        assertThat(run.column("p_value")).containsExactly("5.9605e-08", "3.9062e-03", "1.1325e-06");
        assertThat(run.column("score")).startsWith("7.224");
        assertThat(run.column("match")).endsWith("TTGACAGGGTCTAAT");
    }

    @Test
    void thePValueCutsAtFullPrecision() {
        String pattern = "pattern p|a: exact TTGACA|and b: exact TATAAT spacer=0";
        assertThat(scan(pattern, "TTGACATATAAT", "-p", "5.9605e-8").column("start"))
                .hasSize(1);
        assertThat(scan(pattern, "TTGACATATAAT", "-p", "5.9604e-8").column("start"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            or c: exact GG;                                               AAATGG;    a:1-3,c:5-6
            or c: exact GG|and d: exact T from=b spacer=0;                AAATGGT;   a:1-3,c:5-6,d:7-7
            or c: exact GG|not d: exact T from=b spacer=0;                AAATGGT;   ''
            not c: exact G spacer=0|or d: exact T;                        AAACCT;    ''
            not c: exact G spacer=0|or d: exact T;                        AAACCA;    a:1-3,b:4-5
            not c: exact GG spacer=0..50;                                 AAACCG;    a:1-3,b:4-5
            and c: exact GG spacer=0..50;                                 AAACCG;    ''
            not c: exact G spacer=0|and d: exact T spacer=0;              AAACCT;    a:1-3,b:4-5,d:6-6
            and c: exact G from=a offset=-2..-1;                          GTAAACC;   a:3-5,b:6-7,c:1-1
            """)
    void operatorsMeanWhatTheManualSays(String lines, String letters, String parts) {
        Run run = scan(
                "pattern p|a: exact AAA|and b: exact CC spacer=0..1|" + lines,
                letters,
                "--strand",
                "+",
                "--alphabet",
                "dna");
        assertThat(String.join(" ", run.column("parts"))).isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            and b: exact CC;                                     3; 15; add spacer=MIN..MAX or offset=MIN..MAX
            and b: exact CC spacer=1 ofset=2;                    3; 25; from=PART spacer=MIN..MAX offset=MIN..MAX
            and b: exact CC spacer=5..1;                         3; 23; the smaller first
            and b: exact CC spacer=0..100001;                    3; 23; from -100000 to 100000
            and b: exact CC spacer=1 offset=2;                   3; 32; keep one
            and b: exact CC spacer=1 from=z;                     3; 30; choose one of a
            and a: exact CC spacer=1;                            3; 4;  two parts are called a
            and exact CC spacer=1;                               3; 4;  NAME: CLASS
            b: exact CC spacer=1;                                3; 0;  start the line with and, or or not
            or b: exact CC spacer=1;                             3; 22; may lie anywhere
            not b: exact C spacer=1|and c: exact C from=b offset=1; 4; 20; must be absent
            and b: exact C spacer=0..99999|and c: exact C spacer=0..99999; 1; 8; too loose
            """)
    void aMistakeGetsItsLineACaretAndARemedy(String lines, int line, int column, String words) {
        Run run = scan("pattern p|a: exact AAA|" + lines, "ACGTACGT");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("x.pattern:" + line + ":", words);
        List<String> excerpt = run.err().lines().skip(1).toList();
        String text = ("pattern p|a: exact AAA|" + lines)
                .replace('|', '\n')
                .lines()
                .toList()
                .get(line - 1);
        assertThat(excerpt.get(1).indexOf('^') - excerpt.get(0).indexOf(text)).isEqualTo(column);
    }

    @Test
    void aFloodIsAnnouncedAndThenRefused() {
        Run run = scan(
                "pattern p|a: exact A|and b: exact A spacer=0..999|and c: exact A spacer=0..999",
                "A".repeat(2000),
                "--strand",
                "+");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("hits at every position", "more hits than can be held at position 1 of s");
    }

    @Test
    void aFileHoldsSeveralPatternsAndNamesMatricesBesideItself() {
        Run.file(
                folder,
                "m.jaspar",
                ">m\nA [9 0 0 0 9 0 0 0]\nC [0 9 0 0 0 9 0 0]\nG [0 0 9 9 0 0 9 9]\nT [0 0 0 0 0 0 0 0]\n");
        Run run = scan("pattern one|a: matrix m.jaspar|pattern two name=Second|a: exact GGACGG", "ACGGACGG");
        assertThat(run.column("name")).containsExactly("one", "Second");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1;    ''
            2e-6; ''
            1;    or c: exact TGNTATAAT spacer=12..16|not d: exact TAA from=b offset=6..30
            """)
    void tenMegabasesOfRandomSequenceGiveTheExpectedCount(String pValue, String lines) {
        Run run = scan(
                "pattern p|a: percent TTGACA min=5|and b: percent TATAAT min=5 spacer=15..19|" + lines,
                random(10_000_000),
                "-p",
                pValue);
        double expected = Run.of(
                        "stats",
                        "-m",
                        folder.resolve("x.pattern"),
                        "--length",
                        "10000000",
                        "-p",
                        pValue,
                        "--method",
                        "pattern-product")
                .numbers("expected")
                .get(0);
        assertThat(expected).isGreaterThan(100);
        assertThat((double) run.column("start").size()).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        assertThat(run.out().lines().findFirst().orElseThrow().contains("p_value_kind"))
                .isEqualTo(!lines.isEmpty());
    }

    @Test
    void theReverseStrandGivesTheMirrorImageAcrossBlocks() {
        String pattern =
                "pattern p|a: exact ACG|and b: exact TTG offset=-40..40|not c: exact GGC from=a spacer=100..130";
        String letters = random(600_000);
        StringBuilder other = new StringBuilder();
        letters.chars().forEach(letter -> other.append("TGCA".charAt("ACGT".indexOf(letter))));
        List<String> reverse = scan(pattern, letters, "--strand", "-").column("match").stream()
                .sorted()
                .toList();
        List<String> forward = scan(pattern, other.reverse().toString(), "--strand", "+").column("match").stream()
                .sorted()
                .toList();
        assertThat(reverse).isNotEmpty().isEqualTo(forward);
    }

    @Test
    void aPartMayBeTiedToAnEndOfTheStrand(@TempDir Path own) {
        Path pattern = Run.file(own, "p", "pattern p\n first: regex ^A\n and next: exact GG spacer=0..2\n");

        assertThat(Run.of("scan", "-m", pattern, Run.file(own, "s", ">s\nACGGAGG\n"))
                        .column("match"))
                .containsExactly("ACGG");
    }
}
