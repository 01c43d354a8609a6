package org.motifex.plugins.sequenceformats;

import java.io.IOException;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.SequenceSink;

/**
 * One pass over a FASTQ file. A line of qualities may start with {@code @} or {@code +}, so the only sure end of a
 * record is where there are as many qualities as letters.
 */
final class FastqReader {
    private final TextCursor text;
    private final SequenceSink sink;
    private final HeaderLine header = new HeaderLine();
    private long qualities;

    FastqReader(TextCursor text, SequenceSink sink) {
        this.text = text;
        this.sink = sink;
    }

    void readAll() throws IOException {
        while (text.hasMore()) {
            Location where = text.location();
            String title = header.read(text).replace('\u00a0', ' ').strip();
            text.endLine();
            if (title.startsWith("@")) {
                readRecord(HeaderLine.checkedName(HeaderLine.firstWord(title.substring(1)), where), where);
            } else if (!title.isEmpty()) {
                throw new InputException(
                        where,
                        "a FASTQ record must start with '@'",
                        "check that the read above has one quality for each letter");
            }
        }
    }

    private void readRecord(String name, Location where) throws IOException {
        sink.begin(name);
        // A dot is no alignment gap here, but a base that was not called.
        Tally letters = new Tally(sink::residues, 'N');
        while (hasText() && text.peek() != '+' && text.peek() != '@') {
            text.passLine(letters);
        }
        if (!text.hasMore() || text.peek() == '@') {
            throw new InputException(
                    where,
                    "the read " + name + " is cut short before its '+' line",
                    "fetch the file again, or remove the read");
        }
        text.skip();
        String repeated = header.readName(text);
        if (!repeated.isEmpty() && !repeated.equals(name)) {
            throw new InputException(
                    text.location(),
                    "the qualities of " + repeated + " follow the letters of " + name,
                    "restore the lines between them, or leave '+' alone on its line");
        }
        qualities = 0;
        while (qualities < letters.count() && text.hasMore()) {
            text.passLine(this::countQualities);
        }
        if (qualities != letters.count()) {
            throw new InputException(
                    where,
                    "the read " + name + " has " + letters.count() + " letters but "
                            + (qualities < letters.count() ? "only " + qualities : "not as many") + " qualities",
                    "fetch the file again, or remove the read");
        }
    }

    /** Steps over an indent, and says whether the file goes on. */
    private boolean hasText() throws IOException {
        while (text.hasMore() && (text.peek() == ' ' || text.peek() == '\t')) {
            text.skip();
        }
        return text.hasMore();
    }

    private void countQualities(byte[] block, int from, int to, long line) {
        for (int i = from; i < to; i++) {
            if (block[i] > ' ') {
                qualities++;
            }
        }
    }
}
