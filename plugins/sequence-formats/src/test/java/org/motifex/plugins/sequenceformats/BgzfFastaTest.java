package org.motifex.plugins.sequenceformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.InputException;
import org.motifex.api.sequence.SequenceIndex;

class BgzfFastaTest {
    private static final List<String> RECORDS = List.of("ACGTTGCA".repeat(20), "ggatcc".repeat(9));

    @Property(seed = "18", tries = 60)
    void anyRangeEqualsThatOfThePlainText(@ForAll long seed, @ForAll @IntRange(min = 3, max = 16) int blockBits)
            throws IOException {
        Random random = new Random(seed);
        int blockSize = 1 << blockBits;
        List<String> records = random.ints(3, 0, Math.min(100 * blockSize, 150_000))
                .mapToObj(length -> random.ints(length, 0, 10)
                        .mapToObj(i -> "ACGTNacgtn".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .toList();
        Path folder = Files.createTempDirectory("bgzf");
        try (SequenceIndex index = new FastaFormat()
                .index(write(folder, records, blockSize, random))
                .orElseThrow()) {
            for (int trial = 0; trial < 30; trial++) {
                int record = random.nextInt(records.size());
                int end = random.nextInt(records.get(record).length() + 1);
                int start = random.nextInt(end + 1);
                assertThat(Records.range(index, record, start, end))
                        .isEqualTo(records.get(record).substring(start, end));
            }
        } finally {
            for (String name : List.of("in.gz", "in.gz.fai", "in.gz.gzi", "")) {
                Files.delete(folder.resolve(name));
            }
        }
    }

    @Test
    void aFileOrIndexCutAnywhereIsAnError(@TempDir Path folder) throws IOException {
        Path file = write(folder, RECORDS, 50, new Random(1));
        Path gzi = folder.resolve("in.gz.gzi");
        byte[] index = Files.readAllBytes(gzi);
        for (int length = 0; length < index.length; length++) {
            Files.write(gzi, Arrays.copyOf(index, length));
            assertThatThrownBy(() -> readAll(file)).hasMessageContainingAll("in.gz.gzi: the index is cut", "faidx");
        }
        Files.write(gzi, index);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 16; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> readAll(file)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void theIndexOfOtherBlocksAndAWrongChecksumAreErrors(@TempDir Path folder) throws IOException {
        Path file = write(folder, RECORDS, 60, new Random(1));
        Path gzi = folder.resolve("in.gz.gzi");
        byte[] stale = Files.readAllBytes(gzi);
        byte[] bytes = Files.readAllBytes(write(folder, RECORDS, 50, new Random(1)));
        assertThat(readAll(file)).isEqualTo(RECORDS);

        int firstBlockSize = bytes[16] + 1;
        bytes[firstBlockSize - 8] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> readAll(file)).hasMessageContaining("at byte 0, or that file is damaged");

        write(folder, RECORDS, 50, new Random(1));
        Files.write(gzi, stale);
        assertThatThrownBy(() -> readAll(file)).hasMessageContainingAll("in.gz.gzi: the index does not fit", "faidx");
    }

    @Test
    void plainGzipAndBgzfWithoutItsIndexAreLeftToStream(@TempDir Path folder) throws IOException {
        Files.write(write(folder, RECORDS, 50, new Random(1)), gzip(">0\nACGT\n"));
        assertThat(new FastaFormat().index(folder.resolve("in.gz"))).isEmpty();
        Path file = write(folder, RECORDS, 50, new Random(1));
        Files.delete(folder.resolve("in.gz.gzi"));
        assertThat(new FastaFormat().index(file)).isEmpty();
    }

    private static List<String> readAll(Path file) throws IOException {
        try (SequenceIndex index = new FastaFormat().index(file).orElseThrow()) {
            List<String> records = new ArrayList<>();
            for (SequenceIndex.Entry entry : index.records()) {
                records.add(Records.range(index, records.size(), 0, (int) entry.length()));
            }
            return records;
        }
    }

    /** Writes FASTA in blocks, with both indexes. Some blocks are empty, and only some of those are listed. */
    private static Path write(Path folder, List<String> records, int blockSize, Random random) throws IOException {
        StringBuilder fasta = new StringBuilder();
        StringBuilder fai = new StringBuilder();
        for (int i = 0; i < records.size(); i++) {
            fasta.append(">" + i + "\n");
            fai.append(i + "\t" + records.get(i).length() + "\t" + fasta.length() + "\t60\t61\n");
            fasta.append(records.get(i).replaceAll(".{1,60}", "$0\n"));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteBuffer gzi =
                ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).putLong(0);
        for (int start = 0; start < fasta.length(); start += blockSize) {
            int end = Math.min(fasta.length(), start + blockSize);
            if (start > 0) {
                gzi.putLong(file.size()).putLong(start);
            }
            file.writeBytes(block(fasta.substring(start, end)));
            if (end == fasta.length() || random.nextInt(4) == 0) {
                if (random.nextBoolean()) {
                    gzi.putLong(file.size()).putLong(end);
                }
                file.writeBytes(block(""));
            }
        }
        Path path = Files.write(folder.resolve("in.gz"), file.toByteArray());
        Files.writeString(folder.resolve("in.gz.fai"), fai);
        gzi.putLong(0, gzi.position() / 16);
        Files.write(folder.resolve("in.gz.gzi"), Arrays.copyOf(gzi.array(), gzi.position()));
        return path;
    }

    /** A gzip member whose header of 10 bytes is replaced by the 18 of BGZF. */
    private static byte[] block(String text) throws IOException {
        byte[] member = gzip(text);
        return ByteBuffer.allocate(member.length + 8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(HexFormat.of().parseHex("1f8b08040000000000ff060042430200"))
                .putShort((short) (member.length + 7))
                .put(member, 10, member.length - 10)
                .array();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        }
        return member.toByteArray();
    }
}
