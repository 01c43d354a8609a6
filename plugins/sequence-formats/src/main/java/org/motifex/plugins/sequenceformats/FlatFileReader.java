package org.motifex.plugins.sequenceformats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.SequenceSink;

/** One pass over a GenBank, EMBL or UniProt file: annotation, then residues, then {@code //}, for each record. */
final class FlatFileReader {
    private static final String END = "//";
    private static final int TAB_WIDTH = 8;

    private final TextCursor text;
    private final Dialect dialect;
    private final SequenceSink sink;
    private final HeaderLine header = new HeaderLine();

    /** The last line that was read whole, which is where a fault is reported. */
    private Location where;

    FlatFileReader(TextCursor text, Dialect dialect, SequenceSink sink) {
        this.text = text;
        this.dialect = dialect;
        this.sink = sink;
        this.where = text.location();
    }

    void readAll() throws IOException {
        boolean inReleaseHeader = false;
        while (text.hasMore()) {
            String line = nextLine();
            if (dialect.opens(line)) {
                inReleaseHeader = false;
                readRecord(line);
            } else if (Dialect.isReleaseHeader(line)) {
                inReleaseHeader = true;
            } else if (!inReleaseHeader && !line.isBlank() && !line.strip().equals(END)) {
                throw new InputException(
                        where,
                        "this line stands outside any record",
                        "remove it, or start its record with " + dialect.opening);
            }
        }
        if (inReleaseHeader) {
            throw new InputException(where, "no record follows the release header", "fetch the file again");
        }
    }

    private void readRecord(String openingLine) throws IOException {
        Location opening = where;
        FlatRecord record = new FlatRecord(dialect, openingLine);
        boolean hasSequence = readAnnotation(record, indent(openingLine));
        sink.begin(HeaderLine.checkedName(record.name(), opening));
        record.describeTo(sink);
        long found = hasSequence ? readResidues(record) : 0;
        if (found == 0 && record.length() > 0) {
            throw new InputException(
                    opening,
                    record.name() + " holds no residues, only annotation or a list of contigs",
                    "fetch it with its sequence, as FASTA or 'GenBank (full)'");
        }
        if (found < record.length()) {
            throw new InputException(
                    where,
                    record.name() + " has " + found + " of its " + record.length() + " residues",
                    "fetch the file again, or correct the length on its " + dialect.opening + " line");
        }
    }

    /** Returns whether residues follow; if not, the record has ended. */
    private boolean readAnnotation(FlatRecord record, int margin) throws IOException {
        while (text.hasMore()) {
            String line = nextLine();
            // An indented line continues a field, whatever its first word is.
            if (indent(line) > margin) {
                continue;
            }
            String keyword = HeaderLine.firstWord(line).toUpperCase(Locale.ROOT);
            if (keyword.equals(dialect.sequence) || keyword.equals(END)) {
                return !keyword.equals(END);
            } else if (keyword.equals(dialect.opening)) {
                break;
            }
            record.note(keyword, line);
        }
        throw truncated(record);
    }

    private long readResidues(FlatRecord record) throws IOException {
        Tally residues = new Tally(sink::residues);
        while (text.hasMore()) {
            byte first = text.peek();
            if (first == ' ' || first == '\t') {
                text.skip();
            } else if (first == '/' || first < 0 || first == dialect.opening.charAt(0)) {
                String line = nextLine();
                if (line.strip().equals(END)) {
                    return residues.count();
                } else if (dialect.opens(line)) {
                    break;
                }
                byte[] letters = line.getBytes(StandardCharsets.UTF_8);
                residues.accept(letters, 0, letters.length, where.line());
            } else {
                where = text.location();
                text.passLine(residues);
            }
        }
        throw truncated(record);
    }

    private String nextLine() throws IOException {
        where = text.location();
        String line = header.read(text).replace('\u00a0', ' ');
        text.endLine();
        return line;
    }

    private InputException truncated(FlatRecord record) {
        return new InputException(
                where,
                "the record " + record.name() + " is cut short before its closing //",
                "fetch the file again, or add that line if the record is whole");
    }

    private static int indent(String line) {
        int width = 0;
        for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
            width += line.charAt(i) == '\t' ? TAB_WIDTH : 1;
        }
        return width;
    }
}
