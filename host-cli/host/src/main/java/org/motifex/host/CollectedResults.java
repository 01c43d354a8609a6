package org.motifex.host;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.motifex.api.command.Column;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.Picture;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Arguments;

/** Keeps a command's results in memory for a Java caller, and writes the further files that its options name. */
final class CollectedResults implements Results, AutoCloseable {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final List<Row> rows = new ArrayList<>();
    final List<String> summary = new ArrayList<>();
    final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    List<Column> columns = List.of();
    Optional<Picture> picture = Optional.empty();

    private final Map<Option<?>, Output> files = new LinkedHashMap<>();
    private final Set<Path> paths = new HashSet<>();

    /** Opens the files before the work starts, so that a wrong name costs no time. */
    void open(Arguments arguments, List<Path> inputs) {
        for (Option<?> option : arguments.declared()) {
            if (option.isOutput() && arguments.get(option).orElse(null) instanceof Path path) {
                if (!paths.add(path.toAbsolutePath().normalize())) {
                    throw new UsageException("two options write to " + path + "; give each a file of its own");
                }
                if (!option.equals(SharedOptions.PLOT)) {
                    files.put(option, Output.to(path, inputs));
                }
            }
        }
    }

    /** Completes the files, unless one turned out to be among the inputs. */
    void commit(List<Path> inputs) {
        paths.forEach(path -> Output.refuseInputs(path.toString(), path, inputs));
        files.values().forEach(Output::commit);
    }

    @Override
    public Table table(List<Column> header) {
        columns = List.copyOf(header);
        return cells -> rows.add(new Row(columns, cells));
    }

    @Override
    public OutputStream stream() {
        return bytes;
    }

    @Override
    public void picture(Picture drawn) {
        picture = Optional.of(drawn);
    }

    @Override
    public Optional<OutputStream> file(Option<Path> option) {
        return Optional.ofNullable(files.get(option)).map(Output::asStream);
    }

    @Override
    public Optional<Report> report() {
        return Optional.empty();
    }

    @Override
    public void summarise(String line) {
        summary.add(line);
    }

    @Override
    public void progress(DoubleSupplier fraction, Supplier<String> note) {}

    @Override
    public void close() {
        files.values().forEach(Output::close);
    }
}
