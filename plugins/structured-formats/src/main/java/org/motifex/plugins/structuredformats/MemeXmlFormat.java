package org.motifex.plugins.structuredformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** The XML output of MEME, STREME and DREME. It gives the same matrices as the text output of the same run. */
public final class MemeXmlFormat implements MotifFormat {
    private static final Set<String> PROGRAMS = Set.of("meme", "streme", "dreme");

    @Override
    public String name() {
        return "meme-xml";
    }

    @Override
    public String description() {
        return "the XML output of MEME, STREME and DREME";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return rootOffset(file).isPresent() ? Recognition.CERTAIN : Recognition.NO;
    }

    /** Where the first element starts, if it is that of one of the programs. */
    private static OptionalInt rootOffset(TextFile file) {
        String head = Head.of(file, "<");
        if (head.isEmpty()) {
            return OptionalInt.empty();
        }
        Matcher markup =
                Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<([A-Za-z][\\w:.-]*+)").matcher(head);
        while (markup.find()) {
            if (markup.group(1) != null) {
                return PROGRAMS.contains(markup.group(1).toLowerCase(Locale.ROOT))
                        ? OptionalInt.of(markup.start())
                        : OptionalInt.empty();
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        XmlElement root = XmlElement.parse(
                file,
                rootOffset(file)
                        .orElseThrow(() -> new InputException(
                                Location.of(file.name()),
                                "this is not the XML of MEME, STREME or DREME",
                                "give meme.xml, streme.xml or dreme.xml")));
        MemeXmlAlphabet alphabet = MemeXmlAlphabet.of(root);
        List<MotifSource> matrices = new ArrayList<>();
        List<Location> skipped = new ArrayList<>();
        for (XmlElement motif : root.all("motifs", "motif")) {
            List<XmlElement> positions = motif.all("pos").isEmpty()
                    ? motif.all("probabilities", "alphabet_matrix", "alphabet_array")
                    : motif.all("pos");
            if (positions.isEmpty()) {
                skipped.add(motif.location());
            } else {
                // The text output calls a motif by MEME's name, DREME's seq or STREME's id. Where an early
                // version has no alt, it adds the program's name.
                String id = motif.attribute("name", "seq", "id").orElse(file.stem());
                String name = motif.attribute("alt").orElse(root.name().toUpperCase(Locale.ROOT));
                matrices.add(matrix(id, name, motif, positions, alphabet));
            }
        }
        if (matrices.isEmpty()) {
            throw root.error("this output of " + root.name() + " holds no motif", "check whether the run found any");
        }
        Tables.noteSkipped(skipped, notes);
        return matrices;
    }

    private static Matrix matrix(
            String id, String name, XmlElement motif, List<XmlElement> positions, MemeXmlAlphabet alphabet) {
        if (number(motif, "width", "length").orElse((double) positions.size()) != positions.size()) {
            throw motif.error(
                    "the motif has " + positions.size() + " positions, which is not the width that it states",
                    "check that it is whole, or correct the width");
        }
        // STREME 5.3 states only the matches in its training and test sequences.
        double stated = number(motif, "nsites", "sites")
                .orElseGet(() -> number(motif, "train_pos_count").orElse(0.0)
                        + number(motif, "test_pos_count").orElse(0.0));
        if (stated < 0) {
            throw motif.error("the number of sites is negative", "correct it, or leave it out");
        }
        double sites = stated == 0 ? Tables.DEFAULT_SITES : stated;
        double[][] counts = positions.stream()
                .map(position -> Tables.scaled(probabilities(position, alphabet), sites))
                .toArray(double[][]::new);
        return new Matrix(id, name, alphabet.alphabet(), Matrix.Kind.COUNTS, counts, motif.location());
    }

    private static double[] probabilities(XmlElement position, MemeXmlAlphabet alphabet) {
        double[] values = alphabet.numbers(position);
        if (DoubleStream.of(values).anyMatch(value -> value < 0)) {
            throw position.error("a probability is negative", "make it 0 or more");
        }
        if (!Tables.isProbabilities(values)) {
            throw position.error(
                    "the probabilities add up to "
                            + (float) DoubleStream.of(values).sum(),
                    "make each position add up to 1");
        }
        return values;
    }

    private static Optional<Double> number(XmlElement element, String... attributes) {
        return element.attribute(attributes).map(text -> Tables.number(text, element.location()));
    }
}
