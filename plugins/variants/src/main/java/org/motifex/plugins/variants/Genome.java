package org.motifex.plugins.variants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Sequences;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;

/** Random access to a genome, of which only the last few blocks that were read are in memory. For one thread. */
final class Genome implements AutoCloseable {
    private static final int BLOCK = 1 << 12;
    private static final int CACHED_BLOCKS = 256;

    private final Path file;
    private final SequenceIndex index;
    private final Alphabet alphabet;
    private final Map<String, Contig> contigs = new HashMap<>();
    private final long[] keys = new long[CACHED_BLOCKS];
    private final byte[][] blocks = new byte[CACHED_BLOCKS][0];

    /** One record of the genome. */
    record Contig(String name, int number, long length) {}

    Genome(Path file, SequenceIndex index, Alphabet alphabet) {
        this.file = file;
        this.index = index;
        this.alphabet = alphabet;
        List<SequenceIndex.Entry> records = index.records();
        for (int number = 0; number < records.size(); number++) {
            SequenceIndex.Entry entry = records.get(number);
            if (contigs.put(entry.name(), new Contig(entry.name(), number, entry.length())) != null) {
                throw new InputException(
                        Location.of(file.toString()), "two records are named '" + entry.name() + "'", "rename one");
            }
        }
    }

    /** Opens the file by its index, or if it has none, copies its sequences to a scratch file. */
    static Genome open(Path file, Sequences sequences, Alphabet alphabet, CommandContext context) {
        try {
            if (Files.isRegularFile(file)) {
                for (SequenceFormat format : context.plugins(SequenceFormat.class)) {
                    Optional<SequenceIndex> index = format.index(file, context.settings());
                    if (index.isPresent()) {
                        return new Genome(file, index.get(), alphabet);
                    }
                }
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        return new Genome(file, ScratchCopy.of(sequences, alphabet), alphabet);
    }

    private static InputException unreadable(Path file, IOException e) {
        return new InputException(
                Location.of(file.toString()), "cannot be read (" + e.getMessage() + ")", "check the file and its disk");
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Optional<Contig> contig(String name) {
        return Optional.ofNullable(contigs.get(name));
    }

    /** The code at a 0-based position. */
    byte at(Contig contig, long position) {
        return block(contig, position / BLOCK)[(int) (position % BLOCK)];
    }

    /** The codes from a 0-based start up to but not including an end, both of which are within the contig. */
    byte[] read(Contig contig, long start, long end) {
        byte[] codes = new byte[Math.toIntExact(end - start)];
        for (long at = start; at < end; at += BLOCK - at % BLOCK) {
            int from = (int) (at % BLOCK);
            System.arraycopy(
                    block(contig, at / BLOCK), from, codes, (int) (at - start), (int) Math.min(BLOCK - from, end - at));
        }
        return codes;
    }

    private byte[] block(Contig contig, long number) {
        long key = ((long) contig.number() << Integer.SIZE) | number;
        int slot = (int) ((number + 31L * contig.number()) % CACHED_BLOCKS);
        if (keys[slot] != key || blocks[slot].length == 0) {
            long start = number * BLOCK;
            Encoder encoder = new Encoder(contig, (int) Math.min(BLOCK, contig.length() - start));
            try {
                index.read(contig.number(), start, start + encoder.codes.length, encoder);
            } catch (IOException e) {
                throw unreadable(file, e);
            }
            keys[slot] = key;
            blocks[slot] = encoder.codes;
        }
        return blocks[slot];
    }

    @Override
    public void close() {
        try {
            index.close();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private final class Encoder implements SequenceSink {
        private final Contig contig;
        private final byte[] codes;
        private int filled;

        Encoder(Contig contig, int length) {
            this.contig = contig;
            this.codes = new byte[length];
        }

        @Override
        public void begin(String name) {}

        @Override
        public void residues(byte[] text, int from, int to, long line) {
            for (int i = from; i < to; i++) {
                int code = alphabet.code(text[i]);
                if (code == Alphabet.NO_CODE) {
                    throw new InputException(
                            Location.of(file.toString()),
                            contig.name() + " holds '" + (char) text[i] + "', which is not a base",
                            "correct it");
                }
                codes[filled++] = (byte) code;
            }
        }
    }
}
