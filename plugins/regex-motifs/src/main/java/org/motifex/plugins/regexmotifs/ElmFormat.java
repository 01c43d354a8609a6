package org.motifex.plugins.regexmotifs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** The table of classes of ELM, the Eukaryotic Linear Motif resource: a regular expression in each row. */
public final class ElmFormat implements MotifFormat {
    private static final int HEAD_LINES = 50;
    private static final String NAME = "elmidentifier";
    private static final String REGEX = "regex";

    private record ElmClass(Location where, String id, String name, String expression) implements MotifSource {
        @Override
        public Optional<String> collection() {
            return Optional.of(where.source());
        }

        @Override
        public Motif define(MotifContext context) {
            Cursor text = new Cursor(
                    expression,
                    (offset, cause, remedy) -> new InputException(where, expression, offset, cause, remedy));
            Alphabet searched = context.alphabet();
            if (searched.isNucleotide() && context.isAlphabetOpen()) {
                throw text.error("an ELM class is protein", "add --alphabet dna to back-translate it");
            }
            Choices choices = new Choices(context.settings(), Optional.empty());
            Model model = RegexParser.parse(text, choices.aminoAcidsIn(searched), searched, choices.keepsNested());
            if (model instanceof Backtracking) {
                throw text.error(
                        name + " has a look-around or a back-reference", "search for it with -e and --engine jdk");
            }
            return new Motif(id, name, model, Cutoff.score(0));
        }
    }

    @Override
    public String name() {
        return "elm";
    }

    @Override
    public String description() {
        return "the regular expressions of ELM's table of classes";
    }

    @Override
    public List<Parameter<?>> options() {
        return Choices.ALL;
    }

    @Override
    public Recognition recognises(TextFile file) {
        return header(file).isPresent() ? Recognition.CERTAIN : Recognition.NO;
    }

    private static OptionalInt header(TextFile file) {
        return IntStream.range(0, Math.min(HEAD_LINES, file.lines().size()))
                .filter(index -> {
                    String line = file.lines().get(index).toLowerCase(Locale.ROOT);
                    return line.contains(NAME) && cells(line, separator(line)).containsAll(List.of(NAME, REGEX));
                })
                .findFirst();
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        int header = header(file)
                .orElseThrow(() -> new InputException(
                        Location.of(file.name()), "no line names ELMIdentifier and Regex", "give elm_classes.tsv"));
        String titles = file.lines().get(header).toLowerCase(Locale.ROOT);
        char separator = separator(titles);
        List<String> columns = cells(titles, separator);
        List<MotifSource> classes = new ArrayList<>();
        for (int index = header + 1; index < file.lines().size(); index++) {
            String line = file.lines().get(index);
            List<String> row = cells(line, separator);
            if (!line.startsWith("#") && !row.stream().allMatch(String::isEmpty)) {
                String name = cell(row, columns.indexOf(NAME));
                String accession = cell(row, columns.indexOf("accession"));
                String id = accession.isEmpty() ? name : accession;
                classes.add(new ElmClass(file.at(index), id, name, cell(row, columns.indexOf(REGEX))));
            }
        }
        return classes;
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    private static char separator(String header) {
        return (char) "\t;,"
                .chars()
                .filter(mark -> header.indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
    }

    /** A tab always separates, since ELM does not escape the quotes in its descriptions. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            if (character == separator && (!quoted || separator == '\t')) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (character == '"') {
                quoted = !quoted;
            } else {
                cell.append(character);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
