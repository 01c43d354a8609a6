package org.motifex.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParallelGzipStreamTest {

    @Property(seed = "1", tries = 30)
    void blocksOfAnySizeComeInOrder(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads)
            throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        for (int count = random.nextInt(30); count > 0; count--) {
            byte[] content = bases(random, random.nextInt(10) == 0 ? 1 << 16 : random.nextInt(50));
            plain.writeBytes(content);
            stored.writeBytes(block(content));
        }
        stored.writeBytes(block(new byte[0]));

        try (InputStream bytes = new ParallelGzipStream(new ByteArrayInputStream(stored.toByteArray()), threads)) {
            assertThat(bytes.readAllBytes()).isEqualTo(plain.toByteArray());
        }
    }

    @Property(seed = "2", tries = 1000)
    void damagedOrMixedDataEndsAsItDoesOnOneThread(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int count = 1 + random.nextInt(12); count > 0; count--) {
            byte[] content = bases(random, random.nextInt(3) * random.nextInt(30));
            members.writeBytes(random.nextInt(20) == 0 ? gzip(content) : block(content));
        }
        byte[] stored = members.toByteArray();
        switch (random.nextInt(4)) {
            case 0 -> stored = Arrays.copyOf(stored, random.nextInt(stored.length + 30));
            case 1, 2 -> stored[random.nextInt(stored.length)] ^= (byte) (1 << random.nextInt(8));
            default -> {}
        }

        assertThat(outcome(new ParallelGzipStream(new ByteArrayInputStream(stored), 2)))
                .isEqualTo(outcome(new GzipStream(new ByteArrayInputStream(stored))));
    }

    @Test
    void aSoundBlockNeedsNoSerialReader() throws IOException {
        byte[] content = bases(new Random(3), 1 << 16);

        assertThat(BgzfBlock.read(new ByteArrayInputStream(block(content))).inflate())
                .contains(ByteBuffer.wrap(content));
    }

    @Test
    void onlyAFewBlocksAreReadAhead() throws IOException {
        byte[] block = block(new byte[] {'A'});
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        Collections.nCopies(100, block).forEach(blocks::writeBytes);
        ByteArrayInputStream stored = new ByteArrayInputStream(blocks.toByteArray());

        try (InputStream bytes = new ParallelGzipStream(stored, 2)) {
            assertThat(bytes.read()).isEqualTo('A');
            assertThat(stored.available()).isEqualTo(92 * block.length);
        }
    }

    /** All that can be read, and then the fault if there is one. */
    private static String outcome(InputStream bytes) {
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        String fault = "";
        try (bytes) {
            bytes.transferTo(read);
        } catch (IOException e) {
            fault = e.toString();
        }
        return read.toString(StandardCharsets.ISO_8859_1) + fault;
    }

    private static byte[] bases(Random random, int length) {
        byte[] bases = new byte[length];
        for (int i = 0; i < length; i++) {
            bases[i] = (byte) "ACGT".charAt(random.nextInt(4));
        }
        return bases;
    }

    static byte[] block(byte[] content) throws IOException {
        byte[] member = gzip(content);
        return ByteBuffer.allocate(member.length + 8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0x1f, (byte) 0x8b, 8, 4, 0, 0, 0, 0, 0, -1, 6, 0, 'B', 'C', 2, 0})
                .putShort((short) (member.length + 7))
                .put(member, 10, member.length - 10)
                .array();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(bytes)) {
            packer.write(content);
        }
        return bytes.toByteArray();
    }
}
