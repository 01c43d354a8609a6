package org.motifex.toolkit;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.TextFile;

/** Matrices as the text of a motif format that can be written. */
public record MatrixText(MotifFormat format, MatrixWriter writer) {
    /** The installed format of a name. */
    public static MatrixText in(String name, CommandContext context) {
        MotifFormat format = context.plugin(MotifFormat.class, name);
        return new MatrixText(
                format,
                format.writer()
                        .orElseThrow(() -> new UsageException(
                                "the format " + name + " is only read; use one of " + writable(context))));
    }

    private static String writable(CommandContext context) {
        return context.plugins(MotifFormat.class).stream()
                .filter(format -> format.writer().isPresent())
                .map(MotifFormat::name)
                .collect(Collectors.joining(", "));
    }

    /** The text of the matrices. The notes say what the format cannot hold. */
    public String write(List<Matrix> matrices, Consumer<String> notes) {
        return writer.write(matrices, notes);
    }

    /** The matrices as a scan will read them, whatever the format did to the numbers. */
    public List<Matrix> readBack(String text) {
        return format.read(TextFile.of("the output", text), note -> {}).stream()
                .map(Matrix.class::cast)
                .toList();
    }
}
