package org.motifex.host.internal.command;

import java.util.Locale;
import java.util.Optional;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.files.Compression;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Chooses graphics devices. */
public final class Devices {
    private Devices() {}

    /** The device that the ending of a file's name asks for. */
    public static Optional<Installed<GraphicsDevice>> forFile(String name, PluginCatalog plugins) {
        return plugins.best(
                PluginKind.DEVICE,
                plugin -> plugin.extensions().stream()
                        .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending)
                                || ending.equals(Compression.formatEnding(name))),
                plugin -> 0);
    }
}
