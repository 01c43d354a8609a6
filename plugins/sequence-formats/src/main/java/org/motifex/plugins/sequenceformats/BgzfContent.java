package org.motifex.plugins.sequenceformats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * Random access to the content of a BGZF file through its {@code .gzi}. That holds a count, and then the stored and the
 * inflated offset of each block but the first, all as little-endian longs. It may leave out empty blocks.
 */
final class BgzfContent {
    private static final byte[] END_MARKER =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
    private static final int MAX_BLOCK_BYTES = 1 << 16;
    private static final int ENTRY_BYTES = 2 * Long.BYTES;
    private static final int CACHED_BLOCKS = 64;

    private final Path file;
    private final Path gzi;
    private final FileChannel channel;

    /** Where each block is stored, and then the size of the file. */
    private final long[] offsets;

    /** Where the content of each block starts. */
    private final long[] starts;

    // A block's slot is its number modulo the number of slots.
    private final byte[][] cache = new byte[CACHED_BLOCKS][];
    private final int[] cachedBlocks = new int[CACHED_BLOCKS];

    BgzfContent(Path file, Path gzi, FileChannel channel) throws IOException {
        this.file = file;
        this.gzi = gzi;
        this.channel = channel;
        long size = channel.size();
        if (!Arrays.equals(stored(Math.max(0, size - END_MARKER.length), size), END_MARKER)) {
            throw new InputException(
                    Location.of(file.toString()),
                    "the BGZF end marker is missing, so the file may be cut short",
                    "fetch or make it again");
        }
        byte[] index = Files.readAllBytes(gzi);
        LongBuffer numbers =
                ByteBuffer.wrap(index).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        int entries = index.length / ENTRY_BYTES;
        if (index.length % ENTRY_BYTES != Long.BYTES || numbers.get() != entries) {
            throw fault("the index is cut short or is not a BGZF index");
        }
        offsets = new long[entries + 2];
        starts = new long[entries + 1];
        offsets[entries + 1] = size;
        for (int block = 1; block <= entries; block++) {
            offsets[block] = numbers.get();
            starts[block] = numbers.get();
            if (offsets[block] <= offsets[block - 1] || offsets[block] > size || starts[block] < starts[block - 1]) {
                throw fault("the index does not fit " + file + " in the places of its blocks");
            }
        }
        Arrays.fill(cachedBlocks, -1);
    }

    /** Whether a file starts as gzip with the extra field BC. */
    static boolean isBgzf(Path file) throws IOException {
        byte[] head = Arrays.copyOf(Head.stored(file, 16), 16);
        return Arrays.equals(head, 0, 4, END_MARKER, 0, 4) && Arrays.equals(head, 10, 16, END_MARKER, 10, 16);
    }

    long size() throws IOException {
        int last = starts.length - 1;
        return starts[last] + content(last).length;
    }

    /** Reads the content as {@link FileChannel#read(ByteBuffer, long)} reads a plain file. */
    int read(ByteBuffer buffer, long position) throws IOException {
        int found = Arrays.binarySearch(starts, position);
        int block = found < 0 ? -found - 2 : found;
        while (block + 1 < starts.length && starts[block + 1] == position) {
            block++;
        }
        byte[] content = content(block);
        long from = position - starts[block];
        if (from >= content.length) {
            return -1;
        }
        int count = (int) Math.min(buffer.remaining(), content.length - from);
        buffer.put(content, (int) from, count);
        return count;
    }

    private byte[] content(int block) throws IOException {
        int slot = block % CACHED_BLOCKS;
        if (cachedBlocks[slot] != block) {
            cache[slot] = inflate(block);
            cachedBlocks[slot] = block;
        }
        return cache[slot];
    }

    /** The stream checks the CRC, and goes on through any empty blocks that follow. */
    private byte[] inflate(int block) throws IOException {
        byte[] stored = stored(offsets[block], Math.min(offsets[block + 1], offsets[block] + 2 * MAX_BLOCK_BYTES));
        byte[] content;
        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(stored), MAX_BLOCK_BYTES)) {
            content = gzip.readNBytes(MAX_BLOCK_BYTES + 1);
        } catch (IOException e) {
            throw misfit(block);
        }
        if (content.length > MAX_BLOCK_BYTES
                || (block + 1 < starts.length && content.length != starts[block + 1] - starts[block])) {
            throw misfit(block);
        }
        return content;
    }

    private byte[] stored(long from, long to) throws IOException {
        return Channels.newInputStream(channel.position(from)).readNBytes((int) (to - from));
    }

    private InputException misfit(int block) {
        return fault("the index does not fit " + file + " at byte " + offsets[block] + ", or that file is damaged");
    }

    private InputException fault(String cause) {
        return new InputException(Location.of(gzi.toString()), cause, FastaIndex.REMEDY);
    }
}
