package org.motifex.plugins.random;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.SplitMix;

/**
 * Random records as FASTA text. They are drawn in pieces, each with a generator that depends only on the seed and the
 * piece's place, so the bytes are the same on any number of threads and memory does not depend on the length.
 * A Markov chain must run on from piece to piece, so there one generator draws the whole record.
 */
record RandomFasta(Background background, long length, int count, long seed) {
    private static final int LINE = 60;
    private static final int PIECE = LINE << 14;

    /** The stretch at one offset of each record from one up to, but not including, another. */
    record Job(long from, long to, long offset) {}

    /** The jobs in the order of their text. Each is made when it is asked for. */
    Iterable<Job> jobs() {
        return () -> Stream.iterate(firstAt(0), job -> job.from() < count, this::after)
                .iterator();
    }

    private Job firstAt(long record) {
        return new Job(record, Math.min(count, record + Math.max(1, PIECE / (length + LINE))), 0);
    }

    private Job after(Job job) {
        long offset = job.offset() + stretch();
        return offset < length ? new Job(job.from(), job.to(), offset) : firstAt(job.to());
    }

    /** The residues that one generator draws. */
    private long stretch() {
        return background.order() == 0 ? PIECE : length;
    }

    /** Draws the text of a job, and hands it over in pieces. */
    void draw(Job job, Consumer<byte[]> results) {
        long offset = job.offset();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (long record = job.from(); record < job.to(); record++) {
            if (offset == 0) {
                text.writeBytes((">random" + (record + 1) + "\n").getBytes(StandardCharsets.US_ASCII));
            }
            IntSupplier codes =
                    background.sampler(new SplitMix(seed).child(record).child(offset / PIECE));
            for (long left = Math.min(stretch(), length - offset); left > 0; left -= PIECE) {
                text.writeBytes(lines(codes, (int) Math.min(PIECE, left)));
                if (left > PIECE) {
                    results.accept(text.toByteArray());
                    text.reset();
                }
            }
        }
        results.accept(text.toByteArray());
    }

    private byte[] lines(IntSupplier codes, int residues) {
        byte[] text = new byte[residues + (residues + LINE - 1) / LINE];
        for (int start = 0; start < text.length; start += LINE + 1) {
            int end = Math.min(start + LINE, text.length - 1);
            for (int i = start; i < end; i++) {
                text[i] = (byte) background.alphabet().letter(codes.getAsInt());
            }
            text[end] = '\n';
        }
        return text;
    }
}
