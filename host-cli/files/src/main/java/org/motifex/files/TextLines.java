package org.motifex.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;

/** Streams a text in blocks of whole lines, each of which is decoded as a small file is. */
final class TextLines {
    private static final int BLOCK_BYTES = 1 << 20;

    /** A line of VCF with a million samples fits. */
    private static final int LONGEST_LINE = 1 << 25;

    private static final int HEAD_BYTES = 1 << 16;

    private TextLines() {}

    static void read(String name, InputStream bytes, boolean takesVcf, BiConsumer<String, Location> receiver)
            throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        int filled = bytes.readNBytes(block, 0, block.length);
        String head = new String(block, 0, Math.min(filled, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (!(takesVcf && head.startsWith(ForeignFile.VCF))) {
            ForeignFile.checkSmallText(name, head);
        }
        long number = 1;
        while (filled > 0) {
            int end = filled < block.length ? filled : endOfLastLine(block);
            if (end == 0 && block.length >= LONGEST_LINE) {
                throw new InputException(
                        new Location(name, number), "this line is over 32 MB long", "check that it is the right file");
            }
            if (end == 0) {
                block = Arrays.copyOf(block, 2 * block.length);
                filled += bytes.readNBytes(block, filled, block.length - filled);
                continue;
            }
            for (String line :
                    TextFile.of(name, Decoding.text(Arrays.copyOf(block, end))).lines()) {
                receiver.accept(line, new Location(name, number++));
            }
            int left = filled - end;
            System.arraycopy(block, end, block, 0, left);
            filled = left + bytes.readNBytes(block, left, block.length - left);
        }
    }

    /** A CR at the very end may be half of a CRLF, so it is left for the next block. */
    private static int endOfLastLine(byte[] block) {
        int end = block[block.length - 1] == '\r' ? block.length - 1 : block.length;
        while (end > 0 && block[end - 1] != '\n' && block[end - 1] != '\r') {
            end--;
        }
        return end;
    }
}
