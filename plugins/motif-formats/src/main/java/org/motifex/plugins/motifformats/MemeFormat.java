package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** MEME: the minimal motif format, and the text output of MEME, STREME and DREME, which holds the same sections. */
public final class MemeFormat implements MotifFormat {
    private static final String MOTIF = "MOTIF";

    @Override
    public String name() {
        return "meme";
    }

    @Override
    public String description() {
        return "MEME minimal motif format, and MEME's full text output";
    }

    @Override
    public Recognition recognises(TextFile file) {
        for (Line line : Line.headOf(file)) {
            if (line.text().startsWith("<")) {
                return Recognition.NO; // HTML and XML output quote the text format's marks.
            }
            if (MemeTable.begins(line)
                    || (line.key().equals("MEME") && line.values().indexOf("version") == 0)) {
                return Recognition.CERTAIN;
            }
        }
        return Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Line> lines = Line.allOf(file);
        int from = nextMotif(lines, 0);
        List<Line> preamble = lines.subList(0, from);
        for (Line line : preamble) {
            if (MemeTable.begins(line)) {
                throw line.error("the matrix belongs to no motif", "put a line such as 'MOTIF name' above it");
            }
        }
        if (from == lines.size()) {
            throw new InputException(
                    Location.of(file.name()), "the MEME file has no MOTIF line", "check that it is whole");
        }
        Optional<String> symbols = MemeAlphabet.declaredIn(preamble);
        List<MotifSource> matrices = new ArrayList<>();
        while (from < lines.size()) {
            int to = nextMotif(lines, from + 1);
            List<Line> section = lines.subList(from, to);
            matrix(section, symbols, notes).ifPresent(matrices::add);
            // Where files were joined, the next one's preamble ends this section.
            Optional<String> redeclared = MemeAlphabet.declaredIn(section);
            symbols = redeclared.isPresent() ? redeclared : symbols;
            from = to;
        }
        return matrices;
    }

    private static int nextMotif(List<Line> lines, int from) {
        int index = from;
        while (index < lines.size() && !lines.get(index).key().equals(MOTIF)) {
            index++;
        }
        return index;
    }

    private static Optional<Matrix> matrix(List<Line> section, Optional<String> symbols, Consumer<String> notes) {
        Line title = section.get(0);
        if (title.values().isEmpty()) {
            throw title.error("the motif has no ID", "write one after MOTIF");
        }
        String id = title.values().get(0);
        // Full output goes on with "width = 19", with or without a name before it.
        String second = title.values().size() > 1 ? title.values().get(1) : "";
        String name = second.equals("width") || second.contains("=") ? "" : second;

        Optional<Letters> letters = symbols.flatMap(Letters::find);
        if (symbols.isPresent() && letters.isEmpty()) {
            notes.accept(title.skipped("custom alphabets are not supported: motif " + id + " has the letters "
                    + Line.quote(symbols.get())));
            return Optional.empty();
        }
        Optional<MemeTable> probabilities = MemeTable.find(MemeTable.PROBABILITIES, section, letters);
        if (probabilities.isPresent()) {
            return Optional.of(probabilities.get().counts(id, name, title.location()));
        }
        Optional<MemeTable> logOdds = MemeTable.find(MemeTable.LOG_ODDS, section, letters);
        if (logOdds.isEmpty()) {
            if (section.stream().anyMatch(Line::isNumeric)) {
                throw title.error("motif " + id + " has no matrix", "put 'letter-probability matrix:' above its rows");
            }
            notes.accept(title.skipped("motif " + id + " has no matrix"));
        }
        return logOdds.map(table -> table.weights(id, name, title.location())
                .withInterpretation(
                        "has only a log-odds matrix, which is taken as weights in hundredths of a bit", true));
    }

    @Override
    public Optional<MatrixWriter> writer() {
        return Optional.of(new MemeWriter());
    }
}
