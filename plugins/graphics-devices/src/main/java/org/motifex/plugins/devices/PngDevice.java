package org.motifex.plugins.devices;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.motifex.api.InputException;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;

/** An antialiased image 2,000 pixels wide. It needs no display and no fonts. */
public final class PngDevice implements GraphicsDevice {

    @Override
    public String name() {
        return "png";
    }

    @Override
    public String description() {
        return "an antialiased image, 2,000 pixels wide";
    }

    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public byte[] render(Picture picture, boolean toTerminal) {
        if (toTerminal) {
            throw new InputException("a terminal cannot show PNG", "name a file with -o, or redirect the output");
        }
        // Otherwise Java 2D connects to whatever DISPLAY names, and fails if it is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        return encode(RasterCanvas.paint(picture));
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
