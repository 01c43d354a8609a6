package org.motifex.plugins.variants;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.api.Utf8Text;
import org.motifex.api.command.Column;

/** The input with each record's effects in an INFO field, which replaces that of an earlier run. */
final class AnnotatedVcf implements EffectWriter {
    private static final String KEY = "MOTIFEX";

    /** The columns of the table that a record has already. */
    private static final Set<String> IN_RECORD = Set.of("sequence", "position", "id", "ref");

    private final OutputStream output;
    private final EffectTable table;
    private final List<Column> columns;
    private final int[] written;

    AnnotatedVcf(EffectTable table, OutputStream output) {
        this.output = output;
        this.table = table;
        this.columns = table.columns();
        this.written = IntStream.range(0, columns.size())
                .filter(column -> !IN_RECORD.contains(columns.get(column).name()))
                .toArray();
    }

    @Override
    public Runnable prepare(Batch batch, List<Effect> effects) {
        Utf8Text text = new Utf8Text(1 << 16);
        for (String line : batch.header()) {
            if (!line.startsWith("##")) {
                text.append(declaration()).append('\n');
            }
            if (!line.startsWith("##INFO=<ID=" + KEY + ",")) {
                text.append(line).append('\n');
            }
        }
        int next = 0;
        for (VcfRecord record : batch.records()) {
            int first = next;
            while (next < effects.size()
                    && effects.get(next).change().record().where().equals(record.where())) {
                next++;
            }
            annotate(record.line(), effects.subList(first, next), text);
        }
        return () -> {
            try {
                text.writeTo(output);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** It ends as VEP's does, so that {@code bcftools +split-vep} can take the field apart. */
    private String declaration() {
        return Arrays.stream(written)
                .mapToObj(column -> columns.get(column).name())
                .collect(Collectors.joining(
                        "|",
                        "##INFO=<ID=" + KEY + ",Number=.,Type=String,Description=\"Effects on motifs. Format: ",
                        "\">"));
    }

    private void annotate(String line, List<Effect> effects, Utf8Text text) {
        if (effects.isEmpty() && !line.contains(KEY)) {
            text.append(line).append('\n');
            return;
        }
        String[] fields = line.split("\t", VcfReader.INFO + 2);
        List<String> info = new ArrayList<>(List.of(fields[VcfReader.INFO].split(";", -1)));
        info.removeIf(entry -> entry.isEmpty() || entry.equals(".") || entry.startsWith(KEY + "="));
        if (!effects.isEmpty()) {
            info.add(effects.stream().map(this::describe).collect(Collectors.joining(",", KEY + "=", "")));
        }
        fields[VcfReader.INFO] = info.isEmpty() ? "." : String.join(";", info);
        text.append(String.join("\t", fields)).append('\n');
    }

    private String describe(Effect effect) {
        List<Object> cells = table.cells(effect);
        StringBuilder text = new StringBuilder();
        for (int column : written) {
            text.append(column == written[0] ? "" : "|");
            String cell = columns.get(column).format(cells.get(column));
            for (int i = 0; i < cell.length(); i++) {
                char character = cell.charAt(i);
                if (character <= ' ' || "%:;=,|".indexOf(character) >= 0) {
                    text.append(String.format(Locale.ROOT, "%%%02X", (int) character));
                } else {
                    text.append(character);
                }
            }
        }
        return text.toString();
    }
}
