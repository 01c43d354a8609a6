package org.motifex.plugins.devices;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;

/** The Tektronix 4010 storage-tube terminal, and whatever emulates it. */
public final class TekDevice implements GraphicsDevice {
    private static final String TO_TEK_WINDOW = "\033[?38h";
    private static final String TO_TEXT_WINDOW = "\033\003";

    private final boolean inXterm;

    /** A device for the terminal that this process runs in. */
    public TekDevice() {
        this(System.getenv());
    }

    TekDevice(Map<String, String> environment) {
        // TERM, unlike XTERM_VERSION, crosses ssh. It names a Tektronix in xterm -t, which needs no switching.
        inXterm = environment.getOrDefault("TERM", "").startsWith("xterm");
    }

    @Override
    public String name() {
        return "tek4010";
    }

    @Override
    public String description() {
        return "the Tektronix 4010 terminal, or xterm's Tek window";
    }

    @Override
    public List<String> extensions() {
        return List.of("tek");
    }

    @Override
    public byte[] render(Picture picture, boolean toTerminal) {
        TekStream stream = new TekStream();
        picture.draw(new TekCanvas(stream));
        String page = stream.finish();
        return (toTerminal && inXterm ? TO_TEK_WINDOW + page + TO_TEXT_WINDOW : page)
                .getBytes(StandardCharsets.US_ASCII);
    }
}
