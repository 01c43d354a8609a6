package org.motifex.plugins.sequenceformats;

import java.io.IOException;
import java.io.InputStream;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceSink;

/** GenBank and GenPept flat files, whose records run from {@code LOCUS} to {@code //}. */
public final class GenBankFormat implements SequenceFormat {

    @Override
    public String name() {
        return "genbank";
    }

    @Override
    public String description() {
        return "GenBank and GenPept flat files";
    }

    @Override
    public boolean recognises(String head) {
        String first = Head.firstLine(head);
        return Dialect.GENBANK.opens(first) || Dialect.isReleaseHeader(first);
    }

    @Override
    public boolean statesProtein(String head) {
        return Head.lines(head)
                .filter(Dialect.GENBANK::opens)
                .limit(1)
                .anyMatch(line -> line.matches("(?is).*\\d\\s+aa\\b.*"));
    }

    @Override
    public void read(String source, InputStream bytes, SequenceSink sink) throws IOException {
        new FlatFileReader(new TextCursor(source, bytes), Dialect.GENBANK, sink).readAll();
    }
}
