package org.motifex.plugins.devices;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;

/** Scalable vector graphics with no ids, scripts, style sheets or references, so that a page can inline many. */
public final class SvgDevice implements GraphicsDevice {

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "scalable vector graphics, for papers and web pages";
    }

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public byte[] render(Picture picture, boolean toTerminal) {
        SvgCanvas canvas = new SvgCanvas(Page.suiting(picture), picture.title());
        picture.draw(canvas);
        return canvas.finish().getBytes(StandardCharsets.US_ASCII);
    }
}
