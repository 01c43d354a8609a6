package org.motifex.toolkit;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.hit.WholeRecordLayout;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** Writes hits that are held in memory, as a scan writes its own. */
public final class HitText {
    private static final int PIECE = 1 << 16;

    private final OutputStream output;

    private HitText(OutputStream output) {
        this.output = output;
    }

    /** Writes hits in their order or, if the layout shows whole records, by record and start among the sequences. */
    public static void write(HitWriter.Layout layout, List<Hit> hits, LoadedSequences sequences, OutputStream output) {
        HitText out = new HitText(output);
        out.add(text -> text.append(layout.header()));
        if (layout instanceof WholeRecordLayout whole) {
            Map<Long, List<Hit>> byRecord = hits.stream()
                    .sorted(Comparator.comparingLong(Hit::start))
                    .collect(Collectors.groupingBy(hit -> hit.sequence().index()));
            for (int i = 0; i < sequences.records().size(); i++) {
                SequenceRecord record = sequences.records().get(i);
                out.addRecord(
                        whole, record, sequences.residues().get(i), byRecord.getOrDefault(record.index(), List.of()));
            }
        } else {
            out.addHits(layout, hits);
        }
    }

    private void addRecord(WholeRecordLayout layout, SequenceRecord record, Chunk residues, List<Hit> hits) {
        Alphabet alphabet = residues.alphabet();
        long length = residues.end();
        add(text -> layout.beginRecord(record, alphabet, length, text));
        addHits(layout, hits);
        for (long done = 0; done < length; done += PIECE) {
            long offset = done;
            String letters = alphabet.decode(residues.codes(), (int) done, (int) Math.min(done + PIECE, length));
            add(text -> layout.appendResidues(offset, letters, text));
        }
        add(text -> layout.endRecord(length, text));
    }

    private void addHits(HitWriter.Layout layout, List<Hit> hits) {
        hits.forEach(hit -> add(text -> layout.append(hit, text)));
    }

    private void add(Consumer<Utf8Text> piece) {
        Utf8Text text = new Utf8Text();
        piece.accept(text);
        try {
            text.writeTo(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
