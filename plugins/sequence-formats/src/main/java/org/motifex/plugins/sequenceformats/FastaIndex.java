package org.motifex.plugins.sequenceformats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;

/**
 * Random access to a plain or bgzipped FASTA file through the {@code .fai} beside it. The index is not trusted: every
 * header must stand where it says, and every byte that is read must be the letter or the line end that it predicts.
 */
final class FastaIndex implements SequenceIndex {
    static final String REMEDY = "make it again with 'samtools faidx', or delete it";

    private static final int BLOCK_BYTES = 1 << 16;

    /** Up to this length a record is always checked whole. That finds alignment gaps, which an index counts. */
    private static final long SHORT_RECORD = 1 << 20;

    private final Path fasta;
    private final Path fai;
    private final FileChannel channel;
    private final @Nullable BgzfContent bgzf;
    private final boolean olderThanFasta;
    private final List<FaiLine> lines = new ArrayList<>();
    private final BitSet checkedWhole = new BitSet();
    private final List<Entry> records;

    private FastaIndex(Path fasta, Path fai, FileChannel channel, @Nullable BgzfContent bgzf) throws IOException {
        this.fasta = fasta;
        this.fai = fai;
        this.channel = channel;
        this.bgzf = bgzf;
        olderThanFasta = Files.getLastModifiedTime(fai).compareTo(Files.getLastModifiedTime(fasta)) < 0;
        checkHeaders(readLines());
        records = lines.stream()
                .map(line -> new Entry(line.name(), line.length()))
                .toList();
    }

    /** None if there is no index, or the file is stored neither as plain FASTA nor as BGZF with a {@code .gzi}. */
    static Optional<SequenceIndex> beside(Path fasta) throws IOException {
        Path fai = Path.of(fasta + ".fai");
        Path gzi = Path.of(fasta + ".gzi");
        if (Files.isRegularFile(fai) && Files.isRegularFile(gzi) && BgzfContent.isBgzf(fasta)) {
            return Optional.of(OpenFile.handTo(
                    fasta, channel -> new FastaIndex(fasta, fai, channel, new BgzfContent(fasta, gzi, channel))));
        }
        return Files.isRegularFile(fai) && Arrays.equals(Head.stored(fasta, 1), new byte[] {'>'})
                ? Optional.of(OpenFile.handTo(fasta, channel -> new FastaIndex(fasta, fai, channel, null)))
                : Optional.empty();
    }

    @Override
    public List<Entry> records() {
        return records;
    }

    @Override
    public void read(int record, long start, long end, SequenceSink sink) throws IOException {
        FaiLine line = lines.get(record);
        Objects.checkFromToIndex(start, end, line.length());
        // Copying may leave a good index older than its file, so age calls for a check and is no fault in itself.
        if (!checkedWhole.get(record) && (olderThanFasta || line.length() <= SHORT_RECORD)) {
            pass(line, 0, line.length(), (block, from, to, number) -> {});
            checkedWhole.set(record);
        }
        pass(line, start, end, sink::residues);
    }

    private List<FaiLine> readLines() throws IOException {
        List<FaiLine> listed = new ArrayList<>();
        try (InputStream bytes = Files.newInputStream(fai)) {
            TextCursor text = new TextCursor(fai.toString(), bytes);
            HeaderLine reader = new HeaderLine();
            for (; text.hasMore(); text.endLine()) {
                String line = reader.read(text);
                if (!line.isBlank()) {
                    listed.add(FaiLine.parse(line, text.location()));
                }
            }
        }
        listed.sort(Comparator.comparingLong(FaiLine::offset));
        return listed;
    }

    /** Between the residues of two records stand only headers, the last of which is that of the second. */
    private void checkHeaders(List<FaiLine> listed) throws IOException {
        long reached = 0;
        for (FaiLine line : listed) {
            String place = "at the header of " + line.name();
            String between = text(reached, line.offset());
            List<String> names = names(between, place);
            boolean endsLine = between.endsWith("\n") || line.length() == 0;
            if (!endsLine || names.isEmpty() || !names.get(names.size() - 1).equals(line.name())) {
                throw stale(place);
            }
            addEmpty(names.subList(0, names.size() - 1), reached);
            lines.add(line);
            reached = line.end();
        }
        addEmpty(names(text(reached, bgzf == null ? channel.size() : bgzf.size()), "at its end"), reached);
    }

    /** The names in a text that must hold nothing but headers. */
    private List<String> names(String text, String place) {
        List<String> headers =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (!headers.stream().allMatch(header -> header.startsWith(">"))) {
            throw stale(place);
        }
        return headers.stream()
                .map(header -> HeaderLine.firstWord(header.substring(1)))
                .toList();
    }

    /** Adds records without residues, which samtools leaves out of its index. */
    private void addEmpty(List<String> names, long offset) {
        names.forEach(name -> lines.add(new FaiLine(name, 0, offset, 0, 0)));
    }

    private void pass(FaiLine line, long start, long end, TextCursor.Blocks receiver) throws IOException {
        if (start == end) {
            return;
        }
        long stop = line.offsetOf(end - 1) + 1;
        long column = start % line.lineBases();
        for (long at = line.offsetOf(start); at < stop; at += BLOCK_BYTES) {
            byte[] block = bytes(at, Math.min(stop, at + BLOCK_BYTES));
            int letters = 0;
            for (byte stored : block) {
                if (column < line.lineBases()
                        ? !Character.isLetter(stored) && stored != '*'
                        : !Character.isWhitespace(stored)) {
                    throw stale("within " + line.name() + ", which has changed or holds more than letters");
                }
                if (column < line.lineBases()) {
                    block[letters++] = stored;
                }
                column = column + 1 == line.lineBytes() ? 0 : column + 1;
            }
            receiver.accept(block, 0, letters, 0);
        }
    }

    private String text(long from, long to) throws IOException {
        byte[] stored = bytes(from, to);
        return HeaderLine.decoded(stored, stored.length);
    }

    private byte[] bytes(long from, long to) throws IOException {
        if (to < from || to - from > HeaderLine.MAX_BYTES) {
            throw stale("in the places of its records");
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) (to - from));
        while (buffer.hasRemaining()) {
            long at = from + buffer.position();
            if ((bgzf == null ? channel.read(buffer, at) : bgzf.read(buffer, at)) < 0) {
                throw stale("at its end");
            }
        }
        return buffer.array();
    }

    private InputException stale(String place) {
        return new InputException(Location.of(fai.toString()), "the index does not fit " + fasta + " " + place, REMEDY);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
