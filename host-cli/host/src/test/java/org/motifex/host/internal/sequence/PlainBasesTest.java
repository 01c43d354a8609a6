package org.motifex.host.internal.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.motifex.api.sequence.Alphabet;

class PlainBasesTest {

    @Property(seed = "8", tries = 2000)
    void itEncodesUpToTheFirstOtherCharacter(@ForAll long seed, @ForAll byte other, @ForAll boolean takesLowerCase) {
        Random random = new Random(seed);
        String bases = takesLowerCase ? "ACGTacgt" : "ACGT";
        byte[] text = new byte[40];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) bases.charAt(random.nextInt(bases.length()));
        }
        int place = random.nextInt(text.length);
        text[place] = other;
        byte[] codes = new byte[text.length];

        int count = new PlainBases(takesLowerCase).encode(text, 0, text.length, codes, 0);

        assertThat(count).isEqualTo(bases.indexOf(other) >= 0 ? text.length : place);
        assertThat(Arrays.copyOf(codes, count))
                .isEqualTo(Alphabet.DNA.encode(new String(text, 0, count, StandardCharsets.US_ASCII)));
    }

    @Property(seed = "9", tries = 2000)
    void linesOfOneLengthAreEncodedWhereverTheyAreCut(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int width, @ForAll boolean takesLowerCase) {
        Random random = new Random(seed);
        byte[] text = lines(random, takesLowerCase ? "ACGTacgt" : "ACGT", () -> width);
        PlainBases bases = new PlainBases(takesLowerCase);
        for (int from = 0; from < text.length; ) {
            int to = random.nextInt(from, text.length) + 1;
            byte[] codes = new byte[to - from + Long.BYTES];

            int count = bases.encodeLines(text, from, to, codes);

            assertThat(count).isNotNegative();
            assertThat(Arrays.copyOf(codes, count)).isEqualTo(Alphabet.DNA.encode(letters(text, from, to)));
            from = to;
        }
    }

    @Property(seed = "10", tries = 5000)
    void otherLinesAreEncodedRightOrDeclined(@ForAll long seed, @ForAll byte other, @ForAll boolean takesLowerCase) {
        Random random = new Random(seed);
        String bases = takesLowerCase ? "ACGTacgt" : "ACGT";
        byte[] text = lines(random, bases, () -> random.nextInt(8) == 0 ? random.nextInt(30) : 20);
        text[random.nextInt(text.length)] = other;
        byte[] codes = new byte[text.length + Long.BYTES];

        int count = new PlainBases(takesLowerCase).encodeLines(text, 0, text.length, codes);

        if ((bases + "\r\n").indexOf(other) < 0) {
            assertThat(count).isEqualTo(-1);
        } else if (count >= 0) {
            assertThat(Arrays.copyOf(codes, count)).isEqualTo(Alphabet.DNA.encode(letters(text, 0, text.length)));
        }
    }

    private static byte[] lines(Random random, String bases, IntSupplier widths) {
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        StringBuilder text = new StringBuilder();
        for (int line = random.nextInt(1, 12); line > 0; line--) {
            random.ints(widths.getAsInt(), 0, bases.length()).forEach(index -> text.append(bases.charAt(index)));
            text.append(lineEnd);
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static String letters(byte[] text, int from, int to) {
        return new String(text, from, to - from, StandardCharsets.US_ASCII).replaceAll("[\r\n]", "");
    }
}
