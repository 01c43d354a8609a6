package org.motifex.cli.output;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.motifex.api.Plugin;
import org.motifex.api.command.Column;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.cli.options.CommonOptions;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.Devices;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** A command's results on their way to the user's files and terminal. */
public final class TerminalResults implements Results, AutoCloseable {
    private final Arguments arguments;
    private final Terminal terminal;
    private final PluginCatalog plugins;
    private final OutputFiles files;
    private final List<String> summary = new ArrayList<>();
    private final Optional<RunReport> report;
    private Optional<Installed<GraphicsDevice>> device = Optional.empty();
    private volatile Optional<ProgressBar> bar = Optional.empty();
    private boolean screenIsTaken;

    /** The results of a command line, whose words a report repeats. */
    public TerminalResults(
            String command, List<String> words, Arguments arguments, Terminal terminal, PluginCatalog plugins) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.plugins = plugins;
        this.files = new OutputFiles(arguments, terminal);
        this.report = arguments
                .get(SharedOptions.REPORT)
                .map(file -> new RunReport(command, words, plugins, arguments.settings(), terminal::warn));
    }

    /** Opens the outputs, none of which may be among the run's inputs, and chooses the graphics device. */
    public void open(Supplier<List<Path>> inputs) {
        files.open(inputs);
        if (arguments.declared().contains(SharedOptions.DEVICE)
                && files.of(pictureOption()).isPresent()) {
            device = Optional.of(chooseDevice());
        }
        arguments.declared().stream()
                .filter(SharedOptions.TABLE_FORMAT::equals)
                .findFirst()
                .flatMap(option -> path().flatMap(file -> Endings.tableMismatch(file, tableFormat(), option.choices())))
                .ifPresent(this::warn);
    }

    private Option<Path> pictureOption() {
        return arguments.declared().contains(SharedOptions.PLOT) ? SharedOptions.PLOT : CommonOptions.OUTPUT;
    }

    private Installed<GraphicsDevice> chooseDevice() {
        Optional<String> named = arguments.get(SharedOptions.DEVICE);
        if (named.isPresent()) {
            return plugins.chosen(PluginKind.DEVICE, named.get());
        }
        String name = files.path(pictureOption()).map(Path::toString).orElse("");
        return Devices.forFile(name, plugins)
                .orElseThrow(() -> new UsageException("the name of the output chooses no device; with --device, "
                        + plugins.choices(PluginKind.DEVICE)));
    }

    private String tableFormat() {
        return arguments.get(SharedOptions.TABLE_FORMAT).orElse("tsv");
    }

    @Override
    public Table table(List<Column> columns) {
        beginMainResult();
        Table table = new TextTable(columns, tableFormat(), files.main()::write);
        return report.map(wanted -> wanted.keeping(columns, table)).orElse(table);
    }

    @Override
    public OutputStream stream() {
        beginMainResult();
        return files.main().asStream();
    }

    private void beginMainResult() {
        files.refuseInputs();
        if (isScreen()) {
            screenIsTaken = true;
            bar.ifPresent(ProgressBar::close);
        }
    }

    @Override
    public void picture(Picture picture) {
        report.ifPresent(wanted -> wanted.keep(picture));
        files.of(pictureOption()).ifPresent(output -> {
            boolean live = pictureOption().equals(CommonOptions.OUTPUT) && isScreen();
            byte[] bytes = device.orElseGet(this::chooseDevice)
                    .call(plugin -> plugin.render(picture, live, arguments.settings()));
            beginMainResult();
            output.write(bytes);
        });
    }

    @Override
    public Optional<OutputStream> file(Option<Path> option) {
        return files.of(option).map(Output::asStream);
    }

    @Override
    public Optional<Report> report() {
        return report.map(RunReport::takenOver);
    }

    @Override
    public void declareFormat(Plugin format, String option) {
        declareFormat(CommonOptions.OUTPUT, format, option);
    }

    @Override
    public void declareFormat(Option<Path> file, Plugin format, String option) {
        files.path(file)
                .flatMap(path -> Endings.mismatch(path, format, option, plugins))
                .ifPresent(this::warn);
    }

    @Override
    public Optional<Path> path() {
        return files.path(CommonOptions.OUTPUT);
    }

    @Override
    public boolean isScreen() {
        return path().isEmpty() && terminal.outIsScreen();
    }

    @Override
    public void summarise(String line) {
        summary.add(line);
    }

    /** Shows a bar if a person is watching, until the run ends or its results begin on the same screen. */
    @Override
    public void progress(DoubleSupplier fraction, Supplier<String> note) {
        if (!arguments.isOn(CommonOptions.QUIET) && terminal.errIsScreen() && !screenIsTaken) {
            bar.ifPresent(ProgressBar::close);
            bar = Optional.of(new ProgressBar(terminal.err(), fraction, note));
        }
    }

    /** Shows a warning on a line of its own. */
    public void warn(String line) {
        bar.ifPresent(ProgressBar::erase);
        terminal.warn(line);
    }

    /** Completes every output, and shows the summary. */
    public void commit() {
        report.ifPresent(wanted -> files.of(SharedOptions.REPORT).orElseThrow().write(wanted.render(summary)));
        bar.ifPresent(ProgressBar::close);
        files.commit();
        if (!arguments.isOn(CommonOptions.QUIET)) {
            summary.forEach(terminal::say);
        }
    }

    @Override
    public void close() {
        bar.ifPresent(ProgressBar::close);
        files.close();
    }
}
