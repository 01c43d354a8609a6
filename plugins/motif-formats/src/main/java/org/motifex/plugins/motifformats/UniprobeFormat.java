package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** UniPROBE: a title above rows such as {@code A: 0.1 0.7}. Full files also have scores and energies. */
public final class UniprobeFormat implements MotifFormat {
    private static final String PROBABILITIES = "probability matrix";
    private static final List<String> NAME_KEYS = List.of("Gene:", "Protein:");

    @Override
    public String name() {
        return "uniprobe";
    }

    @Override
    public String description() {
        return "UniPROBE matrices, each below its title";
    }

    /** With no title, or below a {@code >} header, the same rows are JASPAR's. */
    @Override
    public Recognition recognises(TextFile file) {
        boolean titled = false;
        for (Line line : Line.headOf(file)) {
            if (Block.isHeader(line) || line.text().indexOf('[') >= 0) {
                break;
            }
            if (isRow(line) && titled) {
                return Recognition.CERTAIN;
            }
            titled |= !isRow(line);
        }
        return Recognition.NO;
    }

    static boolean isRow(Line line) {
        String text = line.text();
        return text.length() > 2
                && text.charAt(1) == ':'
                && Character.isLetter(text.charAt(0))
                && JasparRow.of(line).isNumeric();
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Line> lines = Line.allOf(file);
        List<MotifSource> matrices = new ArrayList<>();
        Optional<Line> title = Optional.empty();
        boolean wanted = true;
        for (int index = 0; index < lines.size(); ) {
            int from = index++;
            Line line = lines.get(from);
            String text = String.join(" ", line.words()).toLowerCase(Locale.ROOT);
            if (isRow(line)) {
                while (index < lines.size() && isRow(lines.get(index))) {
                    index++;
                }
                if (wanted) {
                    String id = title.map(given -> id(file, given)).orElseGet(file::stem);
                    matrices.add(JasparEntry.of(id, "", title.orElse(line), lines.subList(from, index))
                            .matrix(true, Letters.Label.PROBABILITIES));
                    title = Optional.empty();
                }
                wanted = true;
            } else if (text.equals(PROBABILITIES)
                    || text.equals("enrichment score matrix")
                    || text.endsWith("for enologos")) {
                wanted = text.equals(PROBABILITIES);
            } else if (!Numbering.countsUp(line.values())) {
                title.ifPresent(empty -> notes.accept(skipped(file, empty)));
                title = Optional.of(line);
            }
        }
        title.ifPresent(empty -> notes.accept(skipped(file, empty)));
        return matrices;
    }

    private static String skipped(TextFile file, Line title) {
        return title.skipped("entry " + id(file, title) + " has no probability matrix");
    }

    /** A title is a name, or has it after a key, or gives only the rank, the seed and its score. */
    private static String id(TextFile file, Line title) {
        if (title.values().isEmpty()) {
            return title.key();
        }
        if (NAME_KEYS.contains(title.key())) {
            return title.values().get(0);
        }
        return Decimal.isNumber(title.key()) ? file.stem() + "_" + title.key() : title.key();
    }
}
