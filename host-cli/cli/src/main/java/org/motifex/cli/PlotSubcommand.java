package org.motifex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.host.internal.io.Compression;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine.Option;

/** What all kinds of plot share: the choice of device, and writing the picture. */
abstract class PlotSubcommand extends Subcommand {

    @Option(
            names = "--device",
            order = 990,
            paramLabel = "NAME",
            description = "The graphics device. By default the ending of the name given to -o chooses it.")
    @Nullable
    String device;

    /**
     * A picture, and the files that it was made from.
     *
     * @param inputs which the output must not overwrite
     */
    record Plot(Picture picture, List<Path> inputs) {}

    abstract Plot plot(Invocation invocation);

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(PluginKind.DEVICE);
    }

    @Override
    final void run(Invocation invocation) {
        Installed<GraphicsDevice> chosen = device(invocation);
        Plot plot = plot(invocation);
        boolean toTerminal =
                invocation.outputFile().isEmpty() && invocation.terminal().outIsScreen();
        byte[] bytes = chosen.call(plugin -> plugin.render(plot.picture(), toTerminal));
        try (Output output = invocation.openOutput(plot.inputs())) {
            output.write(bytes);
            output.commit();
        }
    }

    private Installed<GraphicsDevice> device(Invocation invocation) {
        if (device != null) {
            return invocation.plugin(PluginKind.DEVICE, device);
        }
        String name = invocation.outputFile().map(Path::toString).orElse("");
        PluginCatalog plugins = invocation.plugins();
        return plugins.best(
                        PluginKind.DEVICE,
                        plugin -> plugin.extensions().stream()
                                .anyMatch(
                                        ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending)
                                                || ending.equals(Compression.formatEnding(name))),
                        plugin -> 0)
                .orElseThrow(() -> invocation.badUsage("the name of the output chooses no device; with --device, "
                        + plugins.choices(PluginKind.DEVICE)));
    }
}
