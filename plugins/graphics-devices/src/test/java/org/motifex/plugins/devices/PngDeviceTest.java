package org.motifex.plugins.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motifex.plugins.devices.Sketch.points;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.motifex.api.InputException;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;

class PngDeviceTest {
    private static final int WHITE = 0xffffff;

    @Test
    void paintsOnWhiteAtTwoPixelsToAUnit() throws IOException {
        BufferedImage image =
                render(Sketch.of(canvas -> canvas.fill(points(10, 10, 20, 10, 20, 20, 10, 20), Ink.GREEN)));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2000, 200);
        assertThat(pixels(image, 19, 30, 2, 1)).containsExactly(WHITE, Ink.GREEN.rgb());
    }

    @Test
    void rulesAreCrispAndSlopesAreSmooth() throws IOException {
        BufferedImage image = render(Sketch.of(canvas -> {
            canvas.line(points(0, 10.2, 50, 10.2), Pen.of(Ink.BLACK));
            canvas.line(points(0, 50, 50, 57), Pen.of(Ink.BLACK));
        }));
        assertThat(pixels(image, 40, 18, 1, 4)).containsExactly(WHITE, 0, 0, WHITE);
        assertThat(new HashSet<>(pixels(image, 0, 95, 100, 25))).hasSizeGreaterThan(5);
    }

    @Test
    void dashesHaveGaps() throws IOException {
        BufferedImage image =
                render(Sketch.of(canvas -> canvas.line(points(0, 5, 9, 5), new Pen(Ink.BLACK, 1, List.of(2, 1)))));
        assertThat(pixels(image, 0, 10, 7, 1)).containsExactly(0, 0, 0, 0, WHITE, WHITE, 0);
    }

    @Test
    void everyPrintableCharacterHasItsOwnGlyphAndAllOthersShareOne() throws IOException {
        Set<List<Integer>> glyphs = new HashSet<>();
        for (int character : IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.of(0x1b, 0x1f9ec, 0xfffe))
                .toArray()) {
            glyphs.add(pixels(RasterCanvas.paint(Sketch.saying(Character.toString(character))), 200, 80, 30, 40));
        }

        assertThat(glyphs).hasSize(96);
    }

    @Test
    void lettersHaveTheirOwnWidthsAndWideTextsShrinkIntoTheirCells() {
        assertThat(ink("iiiiii").getWidth()).isLessThan(0.6 * ink("nnnnnn").getWidth());
        assertThat(ink("WWWWWW").getHeight()).isLessThan(0.9 * ink("Wiiiii").getHeight());
        assertThat(Stream.of("WWWWWW", "GCGCGC", "mmmmmm", "[g|@%]"))
                .allMatch(text -> new Rectangle(200, 82, 6 * 18 + 12, 40).contains(ink(text)));
    }

    /** The pixels that a text darkens. */
    private static Rectangle ink(String text) {
        BufferedImage image = RasterCanvas.paint(Sketch.saying(text));
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int x = 0; x < 500; x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if ((image.getRGB(x, y) & WHITE) != WHITE) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return ink;
    }

    @Test
    void refusesATerminal() {
        assertThatThrownBy(() -> new PngDevice().render(Sketch.saying("a"), true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-o");
    }

    private static List<Integer> pixels(BufferedImage image, int x, int y, int width, int height) {
        return Arrays.stream(image.getRGB(x, y, width, height, null, 0, width))
                .mapToObj(argb -> argb & WHITE)
                .toList();
    }

    private static BufferedImage render(Sketch sketch) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(new PngDevice().render(sketch, false)));
    }
}
