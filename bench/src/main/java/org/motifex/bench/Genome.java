package org.motifex.bench;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/** The records of a FASTA file as one upper-case sequence, with an N between them so that no hit spans two. */
record Genome(String letters) {

    private static final int LINE_LENGTH = 60;
    private static final int GZIP_FIRST_BYTE = 0x1f;

    static Genome read(Path fasta) throws IOException {
        try (InputStream file = new BufferedInputStream(Files.newInputStream(fasta))) {
            file.mark(1);
            boolean compressed = file.read() == GZIP_FIRST_BYTE;
            file.reset();
            try (InputStream plain = compressed ? new GZIPInputStream(file) : file) {
                String text = new String(plain.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (!text.startsWith(">")) {
                    throw new InputException(
                            Location.of(fasta.toString()), "this is not FASTA", "give plain or gzip FASTA");
                }
                return new Genome(text.lines()
                        .skip(1)
                        .map(line -> line.startsWith(">") ? "N" : line.strip().toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining()));
            }
        }
    }

    /** Writes copies end to end, as one FASTA record and as bare letters. */
    void write(int copies, Path fasta, Path bare) throws IOException {
        try (Writer wrapped = Files.newBufferedWriter(fasta);
                Writer unwrapped = Files.newBufferedWriter(bare)) {
            wrapped.write(">genome\n");
            for (int copy = 0; copy < copies; copy++) {
                unwrapped.write(letters);
                wrap(letters, wrapped);
            }
        }
    }

    /** Writes one FASTA record, and its {@code .fai}. */
    void writeIndexed(Path fasta) throws IOException {
        String header = ">genome\n";
        try (Writer out = Files.newBufferedWriter(fasta)) {
            out.write(header);
            wrap(letters, out);
        }
        Files.writeString(
                Path.of(fasta + ".fai"),
                "genome\t" + letters.length() + "\t" + header.length() + "\t" + LINE_LENGTH + "\t" + (LINE_LENGTH + 1)
                        + "\n");
    }

    /** Pieces from random places, which are the same in every run. */
    List<String> cut(int count, int length) {
        if (length > letters.length()) {
            throw new InputException("the genome has fewer than " + length + " bases", "give a longer one");
        }
        return new Random(1)
                .ints(count, 0, letters.length() - length + 1)
                .mapToObj(start -> letters.substring(start, start + length))
                .toList();
    }

    /** Writes each sequence as a FASTA record. */
    static void writeRecords(List<String> sequences, Path fasta) throws IOException {
        try (Writer out = Files.newBufferedWriter(fasta)) {
            for (int i = 0; i < sequences.size(); i++) {
                out.write(">s" + (i + 1) + "\n");
                wrap(sequences.get(i), out);
            }
        }
    }

    private static void wrap(String sequence, Writer out) throws IOException {
        for (int from = 0; from < sequence.length(); from += LINE_LENGTH) {
            out.write(sequence, from, Math.min(LINE_LENGTH, sequence.length() - from));
            out.write('\n');
        }
    }
}
