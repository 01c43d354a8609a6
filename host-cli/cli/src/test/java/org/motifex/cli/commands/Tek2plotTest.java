package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;
import org.motifex.cli.TracingDevice;
import org.motifex.testdata.TestData;

/** GNU plotutils' decoder finds in the Tektronix stream all that each kind of plot drew, and nothing else. */
class Tek2plotTest {
    private static final String GLOBIN = TestData.file("sequences/humhbb.fa").toString();

    @TempDir
    Path folder;

    private record Place(long x, long y) {
        /** Whether it or a neighbour is lit: the ends of a vector are rounded to addresses. */
        boolean isNear(Set<Place> ink) {
            return IntStream.range(0, 9).anyMatch(cell -> ink.contains(new Place(x + cell % 3 - 1, y + cell / 3 - 1)));
        }
    }

    private record Screen(Set<Place> ink, List<String> labels) {
        Screen() {
            this(new HashSet<>(), new ArrayList<>());
        }
    }

    @BeforeAll
    static void needsTek2plot() throws IOException, InterruptedException {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Packaged.shell(TestData.checkout(), "command -v tek2plot")
                                        .status()
                                == 0,
                "plotutils is not installed");
    }

    static Set<String> kinds() {
        return Run.commands().listing("plot").keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void decodesTheIntendedPicture(String kind) throws IOException, InterruptedException {
        TracingDevice.install(folder);
        Screen intended = traced(plot(kind, "--plugin-dir", folder, "--device", "tracing"));
        plot(kind, "-o", folder.resolve("plot.tek"));
        Run tek2plot = Packaged.shell(folder, "tek2plot -T meta -O plot.tek");
        Screen decoded = decoded(tek2plot.results());

        assertThat(tek2plot.err()).isEmpty();
        assertThat(decoded.labels()).hasSizeGreaterThan(5).isEqualTo(intended.labels());
        assertThat(intended.ink()).hasSizeGreaterThan(2000);
        assertThat(intended.ink().stream().filter(place -> !place.isNear(decoded.ink())))
                .as("lost")
                .isEmpty();
        assertThat(decoded.ink().stream().filter(place -> !place.isNear(intended.ink())))
                .as("stray")
                .isEmpty();
    }

    private String plot(String kind, Object... output) {
        Path sites = Run.file(folder, "sites.bed", "a\t4\t24\nb\t2\t22\n");
        Path operators = Run.file(folder, "operators.fa", """
                >a
                GGCATACTGTATATATATACAGTACCGATTGACGGCTAGC
                >b
                CCTACTGTATGAGCATACAGTATAATTGCTTCAACAGAAC
                >c
                ATGCAACTGGTTTTTTATCCAGTATAACGCGCTTACGGAT
                """);
        Map<String, List<Object>> arguments = Map.of(
                "hits", List.of("-m", Run.LEXA, "-p", "1e-3", GLOBIN),
                "scores", List.of("-m", Run.LEXA, GLOBIN),
                "significance", List.of("-m", Run.LEXA, "--length", "250,10k,1M", "--log"),
                "library", List.of("-m", Run.LEXA, "--length", "250,10k,1M"),
                "tradeoff", List.of("-m", Run.LEXA, "--sites", sites, operators),
                "logo", List.of("-m", Run.LEXA),
                "information", List.of("-m", Run.LEXA),
                "flanks", List.of("-m", Run.LEXA, "-p", "1e-3", GLOBIN),
                "words", List.of("--method", "words", "--window", 12, operators),
                "orders", List.of(GLOBIN));
        assertThat(arguments).containsKey(kind);
        return Run.of(Stream.of(List.of("plot", kind), arguments.get(kind), List.of(output))
                        .flatMap(List::stream)
                        .toArray())
                .results();
    }

    private static Screen traced(String trace) {
        Screen screen = new Screen();
        trace.lines().forEach(line -> {
            String[] fields = line.split(" ", 3);
            if (fields[0].equals("ink")) {
                screen.ink().add(new Place(Long.parseLong(fields[1]), Long.parseLong(fields[2])));
            } else {
                screen.labels().add(fields[1] + " " + fields[2]);
            }
        });
        return screen;
    }

    /** Reads a portable metafile, in which $ moves, ) draws, and Tlb writes a text from its bottom left. */
    private static Screen decoded(String metafile) {
        Screen screen = new Screen();
        Place beam = new Place(0, 0);
        for (String line : metafile.lines().toList()) {
            if (line.startsWith("Tlb")) {
                screen.labels().add(beam.x() + " " + beam.y() + " " + line.substring(3));
            } else if (line.startsWith("$ ")) {
                beam = place(line);
            } else if (line.startsWith(") ")) {
                Place to = place(line);
                double steps = 1 + Math.abs(to.x() - beam.x()) + Math.abs(to.y() - beam.y());
                for (int step = 0; step <= steps; step++) {
                    screen.ink()
                            .add(new Place(
                                    Math.round(beam.x() + (to.x() - beam.x()) * step / steps),
                                    Math.round(beam.y() + (to.y() - beam.y()) * step / steps)));
                }
                beam = to;
            }
        }
        return screen;
    }

    /** tek2plot counts in quarters of an address, and centres the screen in a square of 4,096. */
    private static Place place(String line) {
        String[] fields = line.split(" ", -1);
        return new Place(Long.parseLong(fields[1]) / 4, 779 - (Long.parseLong(fields[2]) - 488) / 4);
    }
}
