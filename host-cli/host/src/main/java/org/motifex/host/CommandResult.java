package org.motifex.host;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Settings;
import org.motifex.api.command.Column;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Devices;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** What a command gave: a table, a text or a picture, with its summary and warnings. */
public final class CommandResult {
    private final CollectedResults results;
    private final PluginCatalog plugins;
    private final Settings settings;
    private final List<Path> inputs;

    CommandResult(CollectedResults results, PluginCatalog plugins, Settings settings, List<Path> inputs) {
        this.results = results;
        this.plugins = plugins;
        this.settings = settings;
        this.inputs = inputs;
    }

    /** The columns of the table, or none if the command writes no table. */
    public List<Column> columns() {
        return results.columns;
    }

    /** The rows of the table. */
    public List<Row> rows() {
        return Collections.unmodifiableList(results.rows);
    }

    /** What the command wrote in a format of its own, such as FASTA or a matrix. A table is not in it. */
    public byte[] bytes() {
        return results.bytes.toByteArray();
    }

    /** The {@link #bytes} as text. */
    public String text() {
        return results.bytes.toString(StandardCharsets.UTF_8);
    }

    /** The picture, if the command drew one. */
    public Optional<Picture> picture() {
        return results.picture;
    }

    /** The picture as a device, such as {@code svg} or {@code png}, draws it. */
    public byte[] renderPicture(String device) {
        return render(plugins.chosen(PluginKind.DEVICE, device));
    }

    /** Writes the picture with the device that the ending of the file's name chooses. */
    public void writePicture(Path file) {
        byte[] bytes = render(Devices.forFile(file.toString(), plugins)
                .orElseThrow(() -> new UsageException("the name " + file + " chooses no device; as its ending, "
                        + plugins.choices(PluginKind.DEVICE))));
        try (Output output = Output.to(file, inputs)) {
            output.write(bytes);
            output.commit();
        }
    }

    private byte[] render(Installed<GraphicsDevice> device) {
        Picture picture = picture().orElseThrow(() -> new IllegalStateException("the command drew no picture"));
        return device.call(plugin -> plugin.render(picture, false, settings));
    }

    /** The lines that the command line shows when the run is complete. */
    public List<String> summary() {
        return List.copyOf(results.summary);
    }

    /** A line for anything that the run passed over or adapted. */
    public List<String> warnings() {
        return List.copyOf(results.warnings);
    }
}
