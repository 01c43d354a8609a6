package org.motifex.host.internal.sequence;

import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.RecordSink;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.HeldRecord;

/** The one place where letters become codes, so that every format treats case, blanks, gaps and errors alike. */
final class Encoder implements SequenceSink {
    private static final byte INVALID = Alphabet.NO_CODE;
    private static final byte BLANK = -2;
    private static final byte GAP = -3;
    private static final int PIECE = 1 << 13;

    private final Alphabet alphabet;
    private final RecordSink sink;
    private final byte[] meanings = new byte[256];
    private final byte[] codes = new byte[PIECE + Long.BYTES];
    private final Reading reading;
    private final Consumer<String> warnings;
    private final PlainBases plainBases;
    private final HeldRecord held = new HeldRecord();

    /** The codes that no window spans, as bits. */
    private final int breaking;

    /** The code of {@code *}, alone. Nucleotides have none. */
    private final byte[] stop;

    /** The stops that the record ends in so far. They are held back, as they are residues only if others follow. */
    private long finalStops;

    private boolean warnedOfRegion;
    private String source = "";
    private @Nullable String current;
    private @Nullable Excerpt excerpt;
    private boolean circular;

    /** Where the record's codes go, which is settled when the first arrive. */
    private @Nullable RecordSink outlet;

    private long records;
    private long emptyRecords;
    private long residues;
    private long gaps;
    private long ambiguous;
    private long circles;
    private long recordStart;

    Encoder(Alphabet alphabet, RecordSink sink, Reading reading, Consumer<String> warnings) {
        if (reading.topology() == Reading.Topology.CIRCULAR && !alphabet.isNucleotide()) {
            throw new InputException("only DNA and RNA are searched as circles", "leave out --circular");
        }
        this.reading = reading;
        this.warnings = warnings;
        this.stop = new byte[] {(byte) alphabet.code('*')};
        this.plainBases = new PlainBases(!reading.masksLowerCase());
        this.breaking = IntStream.range(alphabet.size(), alphabet.separator())
                .filter(code -> reading.ambiguity() == Ambiguity.SKIP || alphabet.members(code) == 0)
                .map(code -> 1 << code)
                .sum();
        this.alphabet = alphabet;
        this.sink = sink;
        for (int character = 0; character < meanings.length; character++) {
            int code = alphabet.code(character);
            boolean masked = reading.masksLowerCase() && code != INVALID && Character.isLowerCase(character);
            meanings[character] = (byte) (masked ? alphabet.wildcard() : code);
        }
        // 0xC2 0xA0 is the non-breaking space of UTF-8, and 0xA0 that of Latin-1.
        " \t\r\n\f0123456789\u00c2\u00a0".chars().forEach(character -> meanings[character] = BLANK);
        "-.~".chars().forEach(character -> meanings[character] = GAP);
    }

    /** Names the source of the records that follow. */
    void enter(String name) {
        endRecord();
        source = name;
    }

    @Override
    public void begin(String name) {
        endRecord();
        current = nameOf(name, records);
        circular = reading.topology() == Reading.Topology.CIRCULAR;
        excerpt = null;
    }

    /** Begins a record that is a region of a longer one. */
    void begin(Excerpt region) {
        endRecord();
        current = region.sequence();
        excerpt = region;
    }

    static String nameOf(String stated, long index) {
        return stated.isEmpty() ? "sequence" + (index + 1) : stated;
    }

    @Override
    public void circular() {
        circular |=
                reading.topology() == Reading.Topology.AS_STATED && !reading.isExcerpted() && alphabet.isNucleotide();
    }

    @Override
    public void region(long start, long end, Strand strand) {
        region(Objects.requireNonNull(current), start, end, strand);
    }

    /** Lifts a record that its file calls a region, or else warns that its positions are not those of its name. */
    void region(String name, long start, long end, Strand strand) {
        boolean reversed = strand == Strand.REVERSE;
        if (reading.lift().isPresent()) {
            excerpt = new Excerpt(name, start, end, reversed, "correct the region that the file states");
        } else if (!warnedOfRegion && (start > 0 || reversed)) {
            warnedOfRegion = true;
            warnings.accept(source + " holds only " + (reversed ? "the complement of " : "") + (start + 1) + ".." + end
                    + " of " + name + ", and positions count from the start of that region; scan with --lift 1 for"
                    + " those of the whole sequence");
        }
    }

    /** Whether a character takes up a position. */
    boolean isResidue(byte character) {
        return meanings[character & 0xff] >= INVALID;
    }

    private boolean isReversed() {
        return excerpt != null && excerpt.reversed();
    }

    private RecordSink outlet(String name) {
        if (outlet == null) {
            if (excerpt == null && reading.lift().isPresent()) {
                excerpt = reading.lift().get().place(source, name);
            }
            if (isReversed() && !alphabet.isNucleotide()) {
                throw new InputException(
                        Location.of(source), name + " is protein, which has no minus strand", "leave out --lift");
            }
            if (circular || isReversed()) {
                outlet = held;
            } else {
                outlet = sink;
                sink.begin(record(name, 0));
            }
        }
        return outlet;
    }

    private SequenceRecord record(String name, long circumference) {
        return excerpt == null
                ? new SequenceRecord(records, name, 0, circumference)
                : new SequenceRecord(records, excerpt.sequence(), excerpt.start(), 0);
    }

    @Override
    public void residues(byte[] text, int from, int to, long line) {
        String record = Objects.requireNonNull(current, "residues before the first record");
        for (int start = from; start < to; start += Math.min(PIECE, to - start)) {
            int invalid = encode(text, start, start + Math.min(PIECE, to - start), outlet(record));
            if (invalid >= 0) {
                throw invalidLetter(record, text[invalid], line + lineEnds(text, from, invalid));
            }
        }
    }

    /** Encodes no more than fits the buffer, and returns the index of the first invalid character or -1. */
    private int encode(byte[] text, int from, int to, RecordSink target) {
        int definite = alphabet.size();
        boolean nucleotide = alphabet.isNucleotide();
        int joined = nucleotide ? plainBases.encodeLines(text, from, to, codes) : -1;
        int count = Math.max(0, joined);
        for (int i = joined < 0 ? from : to; i < to; ) {
            int plain = nucleotide ? plainBases.encode(text, i, to, codes, count) : 0;
            count += plain;
            i += plain;
            int code = i < to ? meanings[text[i++] & 0xff] : BLANK;
            if (code >= 0) {
                codes[count++] = (byte) code;
                if (code >= definite && (breaking >>> code & 1) != 0) {
                    ambiguous++;
                }
            } else if (code == GAP) {
                gaps++;
            } else if (code == INVALID) {
                return i - 1;
            }
        }
        int sure = count;
        while (sure > 0 && codes[sure - 1] == stop[0]) {
            sure--;
        }
        if (sure > 0) {
            keepStops();
        }
        finalStops += count - sure;
        residues += sure;
        target.codes(codes, sure);
        return -1;
    }

    /** Says that the sequence goes on, so that the stops which were held back are residues. */
    void keepStops() {
        for (; finalStops > 0; finalStops--) {
            Objects.requireNonNull(outlet).codes(stop, 1);
            residues++;
        }
    }

    private void endRecord() {
        if (current == null) {
            return;
        }
        long length = residues - recordStart;
        RecordSink target = outlet(current);
        if (excerpt != null) {
            excerpt.check(source, current, length, finalStops);
        }
        ambiguous -= finalStops;
        finalStops = 0;
        if (target instanceof HeldRecord whole) {
            if (isReversed()) {
                whole.reverseComplement(alphabet);
            }
            sink.begin(record(current, length));
            whole.release(sink);
        }
        sink.end();
        circles += circular && length > 0 ? 1 : 0;
        records++;
        emptyRecords += length == 0 ? 1 : 0;
        recordStart = residues;
        current = null;
        outlet = null;
    }

    SequenceCounts finish() {
        endRecord();
        return new SequenceCounts(records, emptyRecords, residues, gaps, ambiguous, circles);
    }

    static int lineEnds(byte[] text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n')) {
                count++;
            }
        }
        return count;
    }

    private InputException invalidLetter(String record, byte character, long line) {
        String shown = character > ' ' && character < 127
                ? "'" + (char) character + "'"
                : "the byte 0x" + HexFormat.of().toHexDigits(character);
        return new InputException(
                new Location(source, line),
                shown + " in " + record + " is not a " + alphabet + " letter",
                Alphabet.PROTEIN.code(character) == Alphabet.NO_CODE
                        ? "correct or remove it"
                        : "if this is protein, search it on its own, with protein motifs");
    }
}
