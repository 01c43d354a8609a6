package org.motifex.cli.inputs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.assertj.core.data.Percentage;
import org.motifex.cli.Run;

/** The ways to read sequences, against plain handling of strings. */
class ReadingPropertiesTest {
    private static final String LETTERS = "ACGTRYN";
    private static final List<String> MEANINGS = List.of("A", "C", "G", "T", "AG", "CT", "ACGT");

    private Path folder = Path.of("");

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("reading");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Property(seed = "81", tries = 25)
    void regionsGiveTheHitsThatTheyCoverWithOrWithoutAnIndex(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = letters(random, "ACGT", 200);
        BitSet covered = new BitSet();
        StringBuilder bed = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            int start = random.nextInt(201);
            int end = Math.min(200, start + random.nextInt(40));
            covered.set(start, end);
            bed.append("s\t" + start + "\t" + end + "\n");
        }
        String visible = IntStream.range(0, 200)
                .mapToObj(i -> covered.get(i) ? text.substring(i, i + 1) : "N")
                .collect(joining());
        Object[] options = {"-e", "exact AC", "--regions", Run.file(folder, "r.bed", bed.toString())};
        String fasta = ">o\nAC\n>s\n" + text.replaceAll(".{10}", "$0\n");

        Run streamed = scan(fasta, options);
        Path index = Run.file(folder, "s.fa.fai", "o\t2\t3\t2\t3\ns\t200\t9\t10\t11\n");
        Run indexed = scan(fasta, options);
        Files.delete(index);

        assertThat(places(streamed)).isEqualTo(sites(visible, "AC", 0));
        assertThat(indexed).isEqualTo(streamed);
    }

    @Property(seed = "82", tries = 40)
    void aCircleHasTheSitesOfItsTextWithTheBeginningRepeated(@ForAll long seed) {
        Random random = new Random(seed);
        String word = letters(random, "AT", 2 + random.nextInt(4));
        List<String> expected = new ArrayList<>();
        StringBuilder fasta = new StringBuilder();
        long windows = 0;
        for (int record = 0; record < 6; record++) {
            String text = letters(random, "AAAATTTTN", random.nextInt(record == 3 ? 9000 : 12));
            fasta.append(">s\n" + text + "\n");
            if (text.length() >= word.length()) {
                String unrolled = text + text.substring(0, word.length() - 1);
                expected.addAll(sites(unrolled, word, 0));
                windows += IntStream.range(0, text.length())
                        .filter(i -> !unrolled.substring(i, i + word.length()).contains("N"))
                        .count();
            }
        }
        String motif = (random.nextBoolean() ? "exact " : "regex ") + word;

        assertThat(places(scan(fasta.toString(), "-e", motif, "--circular"))).isEqualTo(expected);
        assertThat(Run.of("stats", "-e", "exact " + word, "--circular", folder.resolve("s.fa"))
                        .numbers("expected")
                        .get(0))
                .isCloseTo(2 * windows * Math.pow(0.25, word.length()), Percentage.withPercentage(0.1));
    }

    @Property(seed = "86", tries = 3)
    void turningACircleOnlyMovesItsHits(@ForAll long seed) {
        String text = letters(new Random(seed), "ACGT", 60);
        String turns = IntStream.range(0, 60)
                .mapToObj(i -> ">" + i + "\n" + text.substring(i) + text.substring(0, i) + "\n")
                .collect(joining());
        Path pattern = Run.file(
                folder,
                "p.pattern",
                "pattern p p=1\na: exact AC\nand b: exact G from=a offset=-6..6\n"
                        + "not c: exact TT from=a offset=-9..9\n");
        Run run = scan(
                turns, "--circular", "-m", pattern, "-e", "regex A.{1,4}C", "-e", "stem-loop stem=3 loop=3..5 min=5");

        Map<Integer, List<String>> byTurn = new HashMap<>();
        run.results().lines().skip(1).map(line -> line.split("\t", -1)).forEach(row -> {
            int turn = Integer.parseInt(row[0]);
            byTurn.computeIfAbsent(turn, unused -> new ArrayList<>())
                    .add((Integer.parseInt(row[1]) + turn) % 60
                            + String.join(" ", List.of(row).subList(3, 9)));
        });
        assertThat(byTurn).hasSize(60);
        assertThat(byTurn.values())
                .allSatisfy(hits -> assertThat(hits).containsExactlyInAnyOrderElementsOf(byTurn.get(0)));
    }

    @Property(seed = "83", tries = 20)
    void aLiftedRecordHasTheSitesOfItsStretchOfTheGenome(@ForAll long seed, @ForAll boolean reversed) {
        Random random = new Random(seed);
        String text = letters(random, "ACGT", 1 + random.nextInt(100));
        int base = random.nextInt(2);
        long start = 3_000_000_000L + random.nextInt(100);
        String name = "peak::chr1:" + (start + base) + "-" + (start + text.length()) + (reversed ? "(-)" : "");

        Run run = scan(">" + name + "\n" + (reversed ? otherStrand(text) : text), "-e", "exact AC", "--lift", base);

        assertThat(places(run)).isEqualTo(sites(text, "AC", start));
        assertThat(run.column("sequence")).allMatch("chr1"::equals);
    }

    @Property(seed = "84", tries = 10)
    void maskingIsWritingNForLowerCase(@ForAll long seed) {
        String text = letters(new Random(seed), "ACGTACGTacgt", 300);

        assertThat(scan(">s\n" + text, "-e", "percent ACG min=2", "--q-value", "--mask-lower-case"))
                .isEqualTo(scan(">s\n" + text.replaceAll("[a-z]", "N"), "-e", "percent ACG min=2", "--q-value"));
    }

    @Property(seed = "85", tries = 15)
    void anAmbiguousLetterCountsAsTheMeanOrTheBestOfItsMeanings(@ForAll long seed) {
        Random random = new Random(seed);
        String text = letters(random, LETTERS, 100);
        String word = letters(random, "ACGT", 3);
        List<Double> means = new ArrayList<>();
        List<Double> possible = new ArrayList<>();
        for (int start = 0; start + 3 <= text.length(); start++) {
            double mean = 0;
            boolean all = true;
            for (int i = 0; i < 3; i++) {
                String meant = MEANINGS.get(LETTERS.indexOf(text.charAt(start + i)));
                boolean matches = meant.indexOf(word.charAt(i)) >= 0;
                mean += matches ? 1.0 / meant.length() : 0;
                all &= matches;
            }
            if (mean >= 1) {
                means.add(mean);
            }
            if (all) {
                possible.add(start + 1.0);
            }
        }

        assertThat(forward(text, "percent " + word + " min=1", "mean").numbers("score"))
                .isEqualTo(means);
        assertThat(forward(text, "exact " + word, "any").numbers("start")).isEqualTo(possible);
        assertThat(forward(text, "regex " + word, "any").numbers("start")).isEqualTo(possible);
    }

    private Run forward(String text, String motif, String policy) {
        return scan(">s\n" + text, "-e", motif, "--strand", "+", "--ambiguous", policy);
    }

    private Run scan(String fasta, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("scan", "--alphabet", "dna", Run.file(folder, "s.fa", fasta)), Stream.of(options))
                .toArray());
    }

    private static List<String> places(Run run) {
        return run.results()
                .lines()
                .skip(1)
                .map(line -> String.join(" ", List.of(line.split("\t", -1)).subList(1, 4)))
                .toList();
    }

    private static List<String> sites(String text, String word, long offset) {
        List<String> sites = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            String span = (offset + i + 1) + " " + (offset + i + word.length());
            if (text.startsWith(word, i)) {
                sites.add(span + " +");
            }
            if (text.startsWith(otherStrand(word), i)) {
                sites.add(span + " -");
            }
        }
        return sites;
    }

    private static String otherStrand(String text) {
        StringBuilder other = new StringBuilder();
        text.chars().forEach(letter -> other.append("TGCA".charAt("ACGT".indexOf(letter))));
        return other.reverse().toString();
    }

    static String letters(Random random, String from, int length) {
        return random.ints(length, 0, from.length())
                .mapToObj(i -> from.substring(i, i + 1))
                .collect(joining());
    }
}
