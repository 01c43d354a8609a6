package org.motifex.cli.output;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.motifex.api.Utf8Text;
import org.motifex.api.command.Column;
import org.motifex.api.command.Table;

/** A table as TSV or CSV under one header line, or as JSON Lines. */
final class TextTable implements Table {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    /** A guess, so that the text of many rows need seldom grow. */
    private static final int BYTES_PER_CELL = 10;

    private final List<Column> columns;
    private final boolean json;
    private final boolean csv;
    private final Consumer<Utf8Text> output;

    TextTable(List<Column> columns, String format, Consumer<Utf8Text> output) {
        this.columns = columns;
        this.json = format.equals("jsonl");
        this.csv = format.equals("csv");
        this.output = output;
        if (!json) {
            prepare(List.of(columns.stream().map(Column::name).toList())).run();
        }
    }

    @Override
    public void row(List<?> cells) {
        prepare(List.of(cells)).run();
    }

    @Override
    public Runnable prepare(List<? extends List<?>> rows) {
        Utf8Text text = new Utf8Text(rows.size() * columns.size() * BYTES_PER_CELL);
        for (List<?> cells : rows) {
            if (cells.size() != columns.size()) {
                throw new IllegalArgumentException(cells.size() + " cells do not fit " + columns.size() + " columns");
            }
            for (int index = 0; index < cells.size(); index++) {
                if (json) {
                    text.append(index == 0 ? '{' : ',')
                            .append(Json.text(columns.get(index).name()))
                            .append(':');
                } else if (index > 0) {
                    text.append(csv ? ',' : '\t');
                }
                if (!columns.get(index).appendNumber(cells.get(index), text)) {
                    append(columns.get(index), cells.get(index).toString(), text);
                }
            }
            text.append(json ? "}\n" : "\n");
        }
        return () -> output.accept(text);
    }

    private void append(Column column, String cell, Utf8Text text) {
        if (json && column.type() == String.class) {
            text.append(Json.text(cell));
        } else if (json) {
            text.append(JSON_NUMBER.matcher(cell).matches() ? cell : "null");
        } else if (csv && (cell.contains(",") || cell.contains("\""))) {
            text.append('"').appendField(cell.replace("\"", "\"\"")).append('"');
        } else {
            text.appendField(cell);
        }
    }
}
