package org.motifex.scan.shard;

/**
 * One of the equal shares of a scan.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
    /** The most shards of one scan, all of which a merge holds open. */
    public static final int MAX_COUNT = 1000;

    private static final String EXPECTED = "I/N with 1 <= I <= N <= " + MAX_COUNT + ", such as 3/8";

    /** Rejects numbers out of range, with a message that says what they must be. */
    public Shard {
        if (number < 1 || number > count || count > MAX_COUNT) {
            throw new IllegalArgumentException(EXPECTED);
        }
    }

    /** Reads what {@link #toString} gives. */
    public static Shard parse(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new IllegalArgumentException(EXPECTED);
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
