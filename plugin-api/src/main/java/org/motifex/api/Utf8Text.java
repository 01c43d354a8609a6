package org.motifex.api;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Text that only grows, held as the bytes that will be written. A scan writes millions of rows, and this spares
 * them the copies that encoding a {@link StringBuilder} would take. Not safe for many threads.
 */
public final class Utf8Text {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int WORD_DIGITS = Long.BYTES;
    private static final int WORD_LIMIT = 100_000_000;
    private static final long ZEROS = '0' * 0x0101010101010101L;

    private byte[] bytes;
    private int length;

    /** Empty text. */
    public Utf8Text() {
        this(32);
    }

    /** Empty text with room for so many bytes. It grows past that as needed. */
    public Utf8Text(int capacity) {
        bytes = new byte[capacity];
    }

    /** Whether a character could end a field or a line, or command a terminal. */
    public static boolean isControl(int codePoint) {
        return codePoint < ' '
                || (codePoint > '~' && (codePoint <= 0x9f || codePoint == 0x2028 || codePoint == 0x2029));
    }

    /** Appends a character. Half of a surrogate pair is none, and becomes a question mark. */
    public Utf8Text append(char character) {
        if (character > Byte.MAX_VALUE) {
            return encode(String.valueOf(character));
        }
        makeRoom(1)[length++] = (byte) character;
        return this;
    }

    /** Appends a string as it is. */
    public Utf8Text append(String text) {
        return copyIfWithin(text, '\0') ? this : encode(text);
    }

    /** Appends another text. */
    public Utf8Text append(Utf8Text other) {
        System.arraycopy(other.bytes, 0, makeRoom(other.length), length, other.length);
        length += other.length;
        return this;
    }

    /**
     * Appends a letter for each of the codes from one index up to but not including another.
     *
     * @param letters the ASCII letter of each code
     * @param backwards whether to begin with the last code
     */
    public Utf8Text appendDecoded(byte[] letters, byte[] codes, int from, int to, boolean backwards) {
        byte[] target = makeRoom(to - from);
        int step = backwards ? -1 : 1;
        int next = backwards ? to - 1 : from;
        for (int i = length; i < length + to - from; i++, next += step) {
            target[i] = letters[codes[next]];
        }
        length += to - from;
        return this;
    }

    /** Appends a whole number. */
    public Utf8Text append(long number) {
        if (number < 0) {
            return append(Long.toString(number));
        }
        if (number >= WORD_LIMIT) {
            return append(number / WORD_LIMIT).appendDigits(digitsOf((int) (number % WORD_LIMIT)), 0, WORD_DIGITS);
        }
        long digits = digitsOf((int) number);
        return appendDigits(digits, leadingZeros(digits, 1), WORD_DIGITS);
    }

    /** Appends a string with a space for each {@linkplain #isControl control character}, so that it stays one field. */
    public Utf8Text appendField(String text) {
        return copyIfWithin(text, ' ') ? this : encode(withoutControls(text));
    }

    /** Appends {@code number} / 10^{@code decimals} with exactly that many decimals: 1050 and 3 give 1.050. */
    public Utf8Text appendDecimal(long number, int decimals) {
        if (number <= -WORD_LIMIT || number >= WORD_LIMIT || decimals < 1 || decimals >= WORD_DIGITS) {
            return append(BigDecimal.valueOf(number, decimals).toPlainString());
        }
        if (number < 0) {
            append('-');
        }
        long digits = digitsOf(Math.abs((int) number));
        int point = WORD_DIGITS - decimals;
        return appendDigits(digits, leadingZeros(digits, decimals + 1), point)
                .append('.')
                .appendDigits(digits, point, WORD_DIGITS);
    }

    /** The number of bytes. */
    public int length() {
        return length;
    }

    /** Writes all bytes to a stream. */
    public void writeTo(OutputStream stream) throws IOException {
        stream.write(bytes, 0, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** Appends a string if all its characters lie from the lowest given up to the tilde. */
    private boolean copyIfWithin(String text, char lowest) {
        byte[] target = makeRoom(text.length());
        int end = length;
        int outside = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            target[end++] = (byte) character;
            outside |= (character - lowest) | ('~' - character);
        }
        if (outside >= 0) {
            length = end;
        }
        return outside >= 0;
    }

    private Utf8Text encode(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        System.arraycopy(encoded, 0, makeRoom(encoded.length), length, encoded.length);
        length += encoded.length;
        return this;
    }

    private static String withoutControls(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = isControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }

    /**
     * The eight digits of a number, one to a byte with the first lowest. Both halves are divided by 100 in one product,
     * and then all four quarters by 10.
     */
    private static long digitsOf(int number) {
        int high = number / 10_000;
        long halves = high | ((long) (number - 10_000 * high) << Integer.SIZE);
        long hundreds = ((halves * 10_486) >>> 20) & 0x0000007F0000007FL;
        long quarters = hundreds | ((halves - 100 * hundreds) << Short.SIZE);
        long tens = ((quarters * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | ((quarters - 10 * tens) << Byte.SIZE);
    }

    private static int leadingZeros(long digits, int fewestKept) {
        return Math.min(Long.numberOfTrailingZeros(digits) >>> 3, WORD_DIGITS - fewestKept);
    }

    private Utf8Text appendDigits(long digits, int from, int to) {
        WORDS.set(makeRoom(WORD_DIGITS), length, (digits | ZEROS) >>> (Byte.SIZE * from));
        length += to - from;
        return this;
    }

    private byte[] makeRoom(int more) {
        if (bytes.length - length < more) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, more), 2 * bytes.length));
        }
        return bytes;
    }
}
