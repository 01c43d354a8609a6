package org.motifex.api.graphics;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;

/** A kind of picture file, or a terminal. */
public interface GraphicsDevice extends Plugin {

    /** The endings of the file names that choose this device, in lower case and without the dot. */
    List<String> extensions();

    /**
     * The whole output for one picture.
     *
     * @param toTerminal whether the bytes go straight to a terminal, and not to a file or a pipe
     */
    byte[] render(Picture picture, boolean toTerminal);

    /** Likewise, for a device that has {@link #options}. The host calls this one. */
    default byte[] render(Picture picture, boolean toTerminal, Settings settings) {
        return render(picture, toTerminal);
    }
}
