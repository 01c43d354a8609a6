package org.motifex.files;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motifex.api.Probability;

/** Texts and lists in binary files, each after its length. */
public final class Binary {

    /** Writes one value. */
    @FunctionalInterface
    public interface Writer<T> {
        /** Writes it. */
        void write(T value, DataOutput output) throws IOException;
    }

    /** Reads one value. */
    @FunctionalInterface
    public interface Reader<T> {
        /** Reads it. */
        T read(DataInput input) throws IOException;
    }

    private Binary() {}

    /** The bytes of a value. */
    public static <T> byte[] bytes(T value, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(value, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes a text of any length as UTF-8. */
    public static void writeText(String text, DataOutput output) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        output.writeInt(bytes.length);
        output.write(bytes);
    }

    /** Reads what {@link #writeText} wrote. */
    public static String readText(DataInput input) throws IOException {
        byte[] bytes = new byte[input.readInt()];
        input.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Writes values in their order. */
    public static <T> void writeList(Collection<T> values, Writer<T> writer, DataOutput output) throws IOException {
        output.writeInt(values.size());
        for (T value : values) {
            writer.write(value, output);
        }
    }

    /** Reads what {@link #writeList} wrote. */
    public static <T> List<T> readList(Reader<T> reader, DataInput input) throws IOException {
        List<T> values = new ArrayList<>();
        for (int count = input.readInt(); count > 0; count--) {
            values.add(reader.read(input));
        }
        return values;
    }

    /** Writes a table of numbers, by rising key. */
    public static void writeTable(Map<Long, Long> table, DataOutput output) throws IOException {
        output.writeInt(table.size());
        for (Map.Entry<Long, Long> entry : new TreeMap<>(table).entrySet()) {
            output.writeLong(entry.getKey());
            output.writeLong(entry.getValue());
        }
    }

    /** Reads what {@link #writeTable} wrote. */
    public static Map<Long, Long> readTable(DataInput input) throws IOException {
        Map<Long, Long> table = new HashMap<>();
        for (int count = input.readInt(); count > 0; count--) {
            table.put(input.readLong(), input.readLong());
        }
        return table;
    }

    /** Writes a probability exactly, however small. */
    public static void writeProbability(Probability probability, DataOutput output) throws IOException {
        output.writeDouble(probability.significand());
        output.writeInt(probability.exponent());
    }

    /** Reads what {@link #writeProbability} wrote. */
    public static Probability readProbability(DataInput input) throws IOException {
        return Probability.scaled(input.readDouble(), input.readInt());
    }
}
