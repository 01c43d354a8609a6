package org.motifex.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;

class ZstdStreamTest {
    private static final String TEXT = ">s\n" + "GATTACA\n".repeat(30_000);
    private static final byte[] FRAME = Zstd.compress(TEXT.getBytes(StandardCharsets.UTF_8));
    private static final byte[] SKIPPABLE = HexFormat.of().parseHex("502a4d180400000001020304");

    @Test
    void framesAreJoinedAndSkippableOnesPassedOver() throws IOException {
        assertThat(unpacked(SKIPPABLE, FRAME, SKIPPABLE, FRAME, FRAME, SKIPPABLE))
                .isEqualTo(TEXT.repeat(3));
    }

    @Test
    void aFrameThatIsCutAnywhereIsTruncated() {
        for (int length = 4; length < FRAME.length; length++) {
            byte[] cut = Arrays.copyOf(FRAME, length);
            assertThatThrownBy(() -> unpacked(cut)).isInstanceOf(EOFException.class);
            assertThatThrownBy(() -> unpacked(FRAME, cut)).isInstanceOf(EOFException.class);
        }
    }

    @Test
    void otherBytesAfterAFrameAreAnError() {
        assertThatThrownBy(() -> unpacked(FRAME, ">t\nACGT\n".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(ZipException.class);
    }

    @Test
    void aWindowOf256MegabytesIsRead() throws IOException {
        assertThat(unpacked(HexFormat.of().parseHex("28b52ffd0090" + "210000" + "41434754")))
                .isEqualTo("ACGT");
    }

    @Test
    void aMissingDictionaryIsNamed() {
        assertThatThrownBy(() -> unpacked(HexFormat.of().parseHex("28b52ffd010007" + "210000" + "41434754")))
                .hasMessage("the zstd data needs a dictionary");
    }

    private static String unpacked(byte[]... parts) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        Stream.of(parts).forEach(stored::writeBytes);
        try (InputStream text = Decoding.open(new ByteArrayInputStream(stored.toByteArray()))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
