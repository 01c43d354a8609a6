package org.motifex.plugins.sequenceformats;

import java.io.IOException;
import java.io.InputStream;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceSink;

/** The text format of Swiss-Prot and TrEMBL. A record is named by its first accession number. */
public final class UniProtFormat implements SequenceFormat {

    @Override
    public String name() {
        return "uniprot";
    }

    @Override
    public String description() {
        return "UniProt (Swiss-Prot) text";
    }

    @Override
    public boolean recognises(String head) {
        return Head.firstLine(head).matches("(?is)ID\\s.*\\d\\s+AA\\b.*");
    }

    @Override
    public boolean statesProtein(String head) {
        return true;
    }

    @Override
    public void read(String source, InputStream bytes, SequenceSink sink) throws IOException {
        new FlatFileReader(new TextCursor(source, bytes), Dialect.EMBL, sink).readAll();
    }
}
