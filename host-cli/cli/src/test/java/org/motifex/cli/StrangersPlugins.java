package org.motifex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.SequenceFormat;

/** A jar of small plugins, each of which uses one of the things that the API lets a stranger add. */
final class StrangersPlugins {
    private static final String IMPORTS = """
            import java.io.*;
            import java.util.function.*;
            import org.motifex.api.*;
            import org.motifex.api.graphics.*;
            import org.motifex.api.hit.*;
            """;

    /** GGA, cut after its first base. The word after it names the first column. */
    private static final String CUT = """
            public String example() { return "cut cut"; }
            public Motif define(Definition d, MotifContext c) {
                Motif word = c.define(Definition.parse(d.origin(), "exact GGA"));
                return d.motif(((Columns) word.model()).with(new HitAnnotation() {
                    public List<ExtraColumn> columns() {
                        return List.of(new ExtraColumn(d.body(), true), new ExtraColumn("shown", false));
                    }
                    public List<String> values(Hit hit) {
                        return List.of("" + hit.position(0), hit.match().charAt(0) + "^" + hit.match().substring(1));
                    }
                    public boolean addsParts() { return true; }
                    public List<HitPart> parts(Hit hit) { return List.of(hit.part("tail", 1, 3)); }
                }), word.cutoff());
            }
            """;

    /** A run of as many Cs as a file says, with the letter that follows it. */
    private static final String RUN = """
            record OfC(Alphabet alphabet, int minLength, int reach) implements SelfMatching, HitAnnotation {
                public boolean hasParts() { return true; }
                public List<ExtraColumn> columns() { return List.of(new ExtraColumn("next", false)); }
                public Optional<double[][]> frequencies() {
                    double[] onlyC = {0, 7, 0, 0};
                    return Optional.of(Collections.nCopies(minLength, onlyC).toArray(double[][]::new));
                }
                public void match(Chunk chunk, int minScore, Matches matches) {
                    for (int end = chunk.begin() + 1, run = 0; end <= chunk.end(); end++) {
                        run = chunk.codes()[end - 1] == 1 ? run + 1 : 0;
                        if (run >= minLength) {
                            String next = end < chunk.end() ? "" + alphabet.letter(chunk.codes()[end]) : "";
                            List<Part> parts = List.of(new Part("last", end - 1, end));
                            matches.add(end - minLength, end, 0, parts, List.of(next));
                        }
                    }
                }
            }
            public String example() { return "run length.txt"; }
            public List<Alphabet> alphabets() { return List.of(Alphabet.DNA); }
            public Motif define(Definition d, MotifContext c) {
                if (!d.body().matches("[ -~]+")) throw d.error("this is no file", "name one");
                String text = String.join("", c.readText(java.nio.file.Path.of(d.body())).lines());
                if (!text.matches("[1-9]")) throw d.error("this is no length", "give one digit");
                int length = Integer.parseInt(text);
                return d.motif(new OfC(c.alphabet(), length, length + 1), Cutoff.score(0));
            }
            """;

    /** The chance of such a run, times a factor. */
    private static final String METHOD = """
            public boolean takes(Model model, Background background) { return model instanceof Run.OfC; }
            public int priority() { return %d; }
            public Optional<ScoreDistribution> distribution(Model model, Cutoff cutoff, SearchContext context) {
                byte[] run = new byte[model.minLength()];
                Arrays.fill(run, (byte) 1);
                Probability chance = context.background().probability(run).times(%s);
                return Optional.of(new ScoreDistribution(new int[] {0}, index -> chance, Accuracy.EXACT));
            }
            """;

    private static final String TAG = """
            static final Parameter<String> TAG = Parameter.text("%s", "TEXT", "a tag");
            public List<Parameter<?>> options() { return List.of(TAG); }
            """;

    private static final String WRITER = TAG.formatted("title") + """
            public Layout layout(List<ExtraColumn> extras) { return layout(extras, Settings.NONE); }
            public Layout layout(List<ExtraColumn> extras, Settings settings) {
                return new Layout() {
                    public String header() { return settings.get(TAG).orElse("untitled") + "\\n"; }
                    public void append(Hit hit, Utf8Text text) {
                        String matrix = hit.motif().matrix().map(m -> " " + m.id()).orElse("");
                        text.append(hit.sequence().name() + matrix + "\\n");
                    }
                };
            }
            """;

    private static final String DEVICE = TAG.formatted("stamp") + """
            public List<String> extensions() { return List.of("svg"); }
            public byte[] render(Picture picture, boolean live) { return render(picture, live, Settings.NONE); }
            public byte[] render(Picture picture, boolean live, Settings settings) {
                String id = settings.get(TAG).orElse("") + picture.getClass().getSimpleName();
                return ("<svg id=\\"" + id + "\\"></svg>").getBytes();
            }
            """;

    /** It claims what the built-in format of bare letters does. */
    private static final String SEQUENCES = TAG.formatted("record-name") + """
            public boolean recognises(String head) { return head.startsWith("TTTT"); }
            public void read(String source, InputStream bytes, SequenceSink sink) throws IOException {
                read(source, bytes, sink, Settings.NONE);
            }
            public void read(String source, InputStream bytes, SequenceSink sink, Settings settings)
                    throws IOException {
                byte[] all = new String(bytes.readAllBytes()).strip().getBytes();
                sink.begin(settings.get(TAG).orElse(""));
                sink.residues(all, 0, all.length, 1);
            }
            """;

    /** It supplies PROSITE's profiles, and claims JASPAR's files that say RIVAL. */
    private static final String PROFILES = """
            public Recognition recognises(TextFile file) {
                return file.lines().toString().contains("RIVAL") ? Recognition.CERTAIN : Recognition.NO;
            }
            public List<MotifSource> read(TextFile file, Consumer<String> notes) { return List.of(); }
            public List<MotifSource> supplement(String format, TextFile file, Consumer<String> notes) {
                return format.equals("prosite")
                        ? List.of(Definition.parse(Location.of(file.name()), "exact WW name=PS50001"))
                        : List.of();
            }
            """;

    private StrangersPlugins() {}

    /** Writes the jar into a folder. */
    static Path write(Path scratch, Path jar) throws IOException {
        return PluginJar.compile(
                        scratch,
                        Map.ofEntries(
                                source("Cut", MotifClass.class, CUT),
                                source("Run", MotifClass.class, RUN),
                                source("Right", SignificanceMethod.class, METHOD.formatted(1000, "1.0")),
                                source("Wrong", SignificanceMethod.class, METHOD.formatted(999, "2.0")),
                                source("Titled", HitWriter.class, WRITER),
                                source("Stamped", GraphicsDevice.class, DEVICE),
                                source("Ahead", SequenceFormat.class, SEQUENCES),
                                source("Profiles", MotifFormat.class, PROFILES)))
                .providing(MotifClass.class, "Cut", "Run")
                .providing(SignificanceMethod.class, "Right", "Wrong")
                .providing(HitWriter.class, "Titled")
                .providing(GraphicsDevice.class, "Stamped")
                .providing(SequenceFormat.class, "Ahead")
                .providing(MotifFormat.class, "Profiles")
                .write(jar);
    }

    private static Map.Entry<String, String> source(String name, Class<?> kind, String members) {
        return Map.entry(name, IMPORTS + """
                public class %s implements %s {
                    public String name() { return "%s"; }
                    public String description() { return "A stranger's plugin"; }
                    %s
                }
                """.formatted(name, kind.getName(), name.toLowerCase(Locale.ROOT), members));
    }
}
