package org.motifex.host;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.motifex.api.command.Column;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.Table;
import org.motifex.api.graphics.Picture;

/** Keeps a command's results in memory, for a Java caller. */
final class CollectedResults implements Results {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final List<Column> columns = new ArrayList<>();
    final List<List<?>> rows = new ArrayList<>();
    final List<Picture> pictures = new ArrayList<>();
    final List<String> summary = new ArrayList<>();

    @Override
    public Table table(List<Column> header) {
        columns.addAll(header);
        return cells -> rows.add(List.copyOf(cells));
    }

    @Override
    public OutputStream stream() {
        return bytes;
    }

    @Override
    public void picture(Picture picture) {
        pictures.add(picture);
    }

    @Override
    public Optional<OutputStream> file(Option<Path> option) {
        return Optional.empty();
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
}
