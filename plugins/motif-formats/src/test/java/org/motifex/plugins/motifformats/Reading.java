package org.motifex.plugins.motifformats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifFormat.Recognition;
import org.motifex.api.motif.TextFile;

/** Reads a text as the host would: with the one format that is surest of it. */
record Reading(List<Matrix> matrices, List<String> notes) {
    static final List<MotifFormat> FORMATS = List.of(
            new JasparFormat(),
            new MemeFormat(),
            new TransfacFormat(),
            new NmksiteFormat(),
            new StadenFormat(),
            new SitesFormat(),
            new HomerFormat(),
            new PcmFormat(),
            new CisBpFormat(),
            new SpreadsheetFormat(),
            new UniprobeFormat());

    /** Reads a text in which a slash between blanks ends a line. */
    static Reading of(String text) {
        TextFile file = TextFile.of("in.txt", text.replace(" / ", "\n"));
        MotifFormat format = Collections.max(FORMATS, Comparator.comparing(each -> each.recognises(file)));
        assertThat(format.recognises(file)).isNotEqualTo(Recognition.NO);
        assertThat(FORMATS)
                .as("the surest formats")
                .filteredOn(each -> each.recognises(file) == format.recognises(file))
                .hasSize(1);
        List<String> notes = new ArrayList<>();
        return new Reading(
                format.read(file, notes::add).stream().map(Matrix.class::cast).toList(), notes);
    }

    static double[][] values(Matrix matrix) {
        return IntStream.range(0, matrix.width()).mapToObj(matrix::column).toArray(double[][]::new);
    }

    Matrix only() {
        assertThat(matrices).hasSize(1);
        return matrices.get(0);
    }

    List<String> titles() {
        return matrices.stream()
                .map(matrix -> matrix.id() + "|" + matrix.name())
                .toList();
    }
}
