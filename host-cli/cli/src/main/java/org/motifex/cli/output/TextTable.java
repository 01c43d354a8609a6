package org.motifex.cli.output;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.motifex.api.command.Column;
import org.motifex.api.command.Table;

/** A table as TSV or CSV under one header line, or as JSON Lines. */
final class TextTable implements Table {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final List<Column> columns;
    private final String format;
    private final Consumer<String> lines;

    TextTable(List<Column> columns, String format, Consumer<String> lines) {
        this.columns = columns;
        this.format = format;
        this.lines = lines;
        if (!format.equals("jsonl")) {
            write(columns.stream().map(Column::name).toList());
        }
    }

    @Override
    public void row(List<?> cells) {
        write(Column.format(columns, cells));
    }

    private void write(List<String> cells) {
        StringJoiner line =
                switch (format) {
                    case "csv" -> new StringJoiner(",", "", "\n");
                    case "jsonl" -> new StringJoiner(",", "{", "}\n");
                    default -> new StringJoiner("\t", "", "\n");
                };
        for (int index = 0; index < cells.size(); index++) {
            line.add(cell(columns.get(index), cells.get(index)));
        }
        lines.accept(line.toString());
    }

    private String cell(Column column, String text) {
        if (format.equals("jsonl")) {
            String value = column.type() == String.class ? Json.text(text) : text;
            boolean missing =
                    column.type() != String.class && !JSON_NUMBER.matcher(text).matches();
            return Json.text(column.name()) + ":" + (missing ? "null" : value);
        }
        // A control character becomes a blank, so that rows stay whole.
        StringBuilder plain = new StringBuilder();
        text.chars().forEach(character -> plain.append(Character.isISOControl(character) ? ' ' : (char) character));
        boolean quoted = format.equals("csv") && (text.contains(",") || text.contains("\""));
        return quoted ? '"' + plain.toString().replace("\"", "\"\"") + '"' : plain.toString();
    }
}
