package org.motifex.testing.checks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.TextFile;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.api.sequence.Strand;

/** Each check of a discovery method, a format, a writer or a device catches its fault. */
class BrokenDataPluginsTest {
    private static final Matrix MATRIX = PlainMotifContext.matrix("M1", "", Alphabet.DNA, 7);

    private final AtomicInteger calls = new AtomicInteger();

    static boolean isThreaded(SearchContext context) {
        return !context.inParallel(1, task -> Thread.currentThread()).contains(Thread.currentThread());
    }

    private static Fake discovery(Function<DiscoveryContext, Integer> start) {
        return Fake.of(DiscoveryMethod.class).with("discover", args -> {
            Site site = new Site(0, start.apply((DiscoveryContext) args[0]), 30, Strand.FORWARD, List.of());
            Finding finding = new Finding("ACGT", 1, Probability.ONE, MATRIX, List.of(site), List.of());
            return new Discovery(List.of(), List.of(), List.of(finding), List.of());
        });
    }

    @Test
    void discoveryMethods() {
        discovery(context -> 0).fails("findings", "outside");
        discovery(context -> calls.incrementAndGet()).fails("repeatable", "second call");
        discovery(context -> isThreaded(context.run()) ? 1 : 2).fails("thread-count", "threads");
        discovery(context -> 1 + context.sequences().get(0).codes()[0]).fails("bad-input", "OutOfBounds");
    }

    @Test
    void motifFormats() {
        Fake format = Fake.of(MotifFormat.class, "#fake")
                .with(
                        "recognises",
                        args -> ((TextFile) args[0]).lines().size() == 1
                                ? MotifFormat.Recognition.CERTAIN
                                : MotifFormat.Recognition.NO)
                .with("read", args -> List.of(MATRIX));
        format.passes();
        format.with("read", args -> List.of()).fails("sample", "no motif");
        format.with(
                        "read",
                        args -> List.of(PlainMotifContext.matrix("M" + calls.incrementAndGet(), "", Alphabet.DNA, 1)))
                .fails("repeatable", "second call");
        format.with("read", args -> List.of(((TextFile) args[0]).lines().get(0)))
                .fails("bad-input", "OutOfBounds");
        Fake writing = format.with(
                "writer",
                args -> Optional.<MatrixWriter>of(
                        (matrices, notes) -> matrices.get(0).id().replace('\t', '\n')));
        writing.fails("round-trip", "read back");
        writing.fails("hostile-names", "does not recognise");
    }

    /** A format that names one record after what a single read gives it. */
    private static Fake sequences(BiConsumer<String, SequenceSink> parse) {
        return Fake.of(SequenceFormat.class, "name\nACGT\n")
                .with("recognises", args -> true)
                .with("read", args -> {
                    try {
                        byte[] buffer = new byte[100];
                        int count = Math.max(0, ((InputStream) args[1]).read(buffer));
                        parse.accept(new String(buffer, 0, count, StandardCharsets.ISO_8859_1), (SequenceSink) args[2]);
                        return true;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    @Test
    void sequenceFormats() {
        sequences((text, sink) -> {}).fails("sample", "no record");
        sequences((text, sink) -> {}).fails("throwing-sink", "swallowed");
        sequences((text, sink) -> sink.begin("s" + calls.incrementAndGet())).fails("repeatable", "second call");
        sequences((text, sink) -> sink.begin(text)).fails("short-reads", "reads of 1 bytes");
        sequences((text, sink) -> sink.begin(text.split("\n")[0])).fails("line-ends", "other line ends");
        sequences((text, sink) -> sink.begin(text.substring(0, text.indexOf('\n'))))
                .fails("bad-input", "OutOfBounds");
    }

    private record Rows(String header, Function<Hit, String> row) implements HitWriter.Layout {
        @Override
        public void append(Hit hit, Utf8Text text) {
            text.append(row.apply(hit));
        }
    }

    private static Fake writer(Function<Hit, String> row) {
        return Fake.of(HitWriter.class).with("layout", args -> new Rows("", row));
    }

    @Test
    void hitWriters() {
        writer(hit -> hit.start() + "\n").passes();
        writer(Hit::match).fails("whole-lines", "line end");
        writer(hit -> calls.incrementAndGet() + "\n").fails("repeatable", "second call");
        writer(hit -> hit.sequence().name() + "\t" + hit.start() + "\n").fails("hostile-names", "tabs and line ends");
    }

    private static Fake device(Function<Picture, String> render) {
        return Fake.of(GraphicsDevice.class)
                .with("render", args -> render.apply((Picture) args[0]).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void devices() {
        device(Picture::title).with("extensions", args -> List.of(".SVG")).fails("extensions", "lower case");
        device(Picture::title).fails("draws", "no mark");
        device(picture -> "title: " + picture.title()).fails("hostile-names", "control sequence");
        device(picture -> "<title>" + picture.title()).fails("hostile-names", "markup");
        device(picture -> "made at " + calls.incrementAndGet()).fails("repeatable", "second call");
        device(picture -> "").fails("clipping", "no output");
    }
}
