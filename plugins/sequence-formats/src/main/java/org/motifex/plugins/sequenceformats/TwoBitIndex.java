package org.motifex.plugins.sequenceformats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.plugins.sequenceformats.TwoBitFile.Layout;
import org.motifex.plugins.sequenceformats.TwoBitFile.Listing;

/**
 * Random access to a 2bit file. The N and mask blocks of the record last read are kept. A chromosome has megabytes of
 * them, so those of a record that the reader comes back to are kept too, while memory allows.
 */
final class TwoBitIndex implements SequenceIndex {
    private final FileChannel channel;
    private final TwoBitFile file;
    private final List<Listing> contents;
    private final List<Entry> records = new ArrayList<>();
    private final BitSet visited = new BitSet();
    private final Map<Integer, SoftReference<Layout>> revisited = new HashMap<>();
    private @Nullable Layout layout;
    private int laidOut;

    private TwoBitIndex(String source, FileChannel channel) throws IOException {
        this.channel = channel;
        file = new TwoBitFile(source, new BufferedInputStream(Channels.newInputStream(channel)));
        contents = file.readContents();
        for (Listing listing : contents) {
            seek(listing.offset());
            records.add(new Entry(listing.name(), file.readNumber()));
        }
    }

    static SequenceIndex open(Path path) throws IOException {
        return OpenFile.handTo(path, channel -> new TwoBitIndex(path.toString(), channel));
    }

    @Override
    public List<Entry> records() {
        return Collections.unmodifiableList(records);
    }

    @Override
    public void read(int record, long start, long end, SequenceSink sink) throws IOException {
        Objects.checkFromToIndex(start, end, records.get(record).length());
        if (layout == null || laidOut != record) {
            layout = layoutOf(record);
            laidOut = record;
        }
        seek(TwoBitFile.offsetOf(layout, start));
        file.readBases(layout, start, end, sink);
    }

    private Layout layoutOf(int record) throws IOException {
        SoftReference<Layout> kept = revisited.get(record);
        Layout found = kept == null ? null : kept.get();
        if (found == null) {
            seek(contents.get(record).offset());
            found = file.readLayout();
            if (visited.get(record)) {
                revisited.put(record, new SoftReference<>(found));
            }
            visited.set(record);
        }
        return found;
    }

    private void seek(long offset) throws IOException {
        file.resume(Channels.newInputStream(channel.position(Math.min(offset, channel.size()))), offset);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
