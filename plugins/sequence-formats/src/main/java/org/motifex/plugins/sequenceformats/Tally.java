package org.motifex.plugins.sequenceformats;

/** Passes text on and counts its symbols, which are the visible ASCII characters other than digits. */
final class Tally implements TextCursor.Blocks {
    private final TextCursor.Blocks receiver;
    private final byte dot;
    private long count;

    Tally(TextCursor.Blocks receiver) {
        this(receiver, '.');
    }

    /** Passes on a letter in place of each dot. */
    Tally(TextCursor.Blocks receiver, char dot) {
        this.dot = (byte) dot;
        this.receiver = receiver;
    }

    @Override
    public void accept(byte[] block, int from, int to, long line) {
        for (int i = from; i < to; i++) {
            if (block[i] > '9') {
                count++;
            } else if (block[i] > ' ' && block[i] < '0') {
                count++;
                block[i] = block[i] == '.' ? dot : block[i];
            }
        }
        receiver.accept(block, from, to, line);
    }

    long count() {
        return count;
    }
}
