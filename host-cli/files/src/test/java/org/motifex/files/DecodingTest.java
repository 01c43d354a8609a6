package org.motifex.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class DecodingTest {

    @Test
    void everyMemberOfAGzipStreamIsReadEvenFromASlowPipe() throws IOException {
        InputStream pipe = new SequenceInputStream(gzip("first "), gzip("second"));

        assertThat(Decoding.open(pipe)).hasContent("first second");
    }

    @Test
    void aByteOrderMarkIsDropped() throws IOException {
        assertThat(Decoding.open(gzip("\ufeff>name"))).hasContent(">name");
    }

    @Test
    void textThatIsNotUtf8IsWindows1252() throws IOException {
        assertThat(Decoding.text("file", new ByteArrayInputStream(new byte[] {'N', 'F', (byte) 0x96, (byte) 0xe9})))
                .isEqualTo("NF\u2013\u00e9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16BecomesUtf8(String charset) throws IOException {
        String text = ">\ud83e\uddec\u00e9\nACGT\n".repeat(3000);

        InputStream decoded = Decoding.open(new ByteArrayInputStream(("\ufeff" + text).getBytes(charset)));

        assertThat(decoded).hasBinaryContent(text.getBytes(StandardCharsets.UTF_8));
    }

    private static InputStream gzip(String text) throws IOException {
        return new ByteArrayInputStream(packed("gz", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoByteOrderMark(String charset) throws IOException {
        assertThat(decoded(">a\nACGT".getBytes(charset))).isEqualTo(">a\nACGT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void joinedStreamsAreReadWholeAndAnyCutOrTrailingGarbageIsAnError(String method) throws IOException {
        byte[] first = packed(method, "first ");
        byte[] both = joined(first, packed(method, "second"));

        assertThat(decoded(both)).isEqualTo("first second");
        for (int length = 8; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            if (length != first.length) {
                assertThatThrownBy(() -> decoded(cut))
                        .as("%d bytes", length)
                        .isInstanceOfAny(EOFException.class, ZipException.class);
            }
        }
        assertThatThrownBy(() -> decoded(joined(both, ">more\nACGTACGTACGT".getBytes(StandardCharsets.UTF_8))))
                .isInstanceOf(ZipException.class);
    }

    @Test
    void bgzfNeedsItsEndMarker() throws IOException {
        assertThat(decoded(joined(bgzfBlock("ACGT"), bgzfBlock("")))).isEqualTo("ACGT");
        assertThatThrownBy(() -> decoded(bgzfBlock("ACGT"))).isInstanceOf(EOFException.class);
    }

    @Test
    void aWrongGzipChecksumIsAnError() throws IOException {
        byte[] bytes = packed("gz", "ACGT");
        bytes[bytes.length - 8]++;

        assertThatThrownBy(() -> decoded(bytes)).isInstanceOf(ZipException.class);
    }

    private static byte[] bgzfBlock(String text) throws IOException {
        return ParallelGzipStreamTest.block(text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] packed(String method, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packer =
                switch (method) {
                    case "gz" -> new GZIPOutputStream(bytes);
                    case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
                    default -> new BZip2CompressorOutputStream(bytes, 1);
                }) {
            packer.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    private static String decoded(byte[] stored) throws IOException {
        try (InputStream bytes = Decoding.open(new ByteArrayInputStream(stored), 2)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
