package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.List;
import org.motifex.toolkit.ReducedAlphabet;

/** Every word of one width, numbered alphabetically: the search for an unknown pattern (section 3). */
final class AllWords implements Vocabulary {
    private final Neighbourhood neighbourhood;
    private final int letters;
    private final int[] powers;
    private final List<AllWords> chosen;

    AllWords(int letters, Neighbourhood neighbourhood) {
        this.neighbourhood = neighbourhood;
        this.letters = letters;
        powers = new int[neighbourhood.width() + 1];
        Arrays.setAll(powers, length -> length == 0 ? 1 : Math.multiplyExact(powers[length - 1], letters));
        chosen = neighbourhood.chosen().stream()
                .map(edits -> new AllWords(letters, edits.around(neighbourhood.width())))
                .toList();
    }

    @Override
    public int size() {
        return powers[neighbourhood.width()];
    }

    @Override
    public byte[] word(int number) {
        return ReducedAlphabet.digits(number, letters, neighbourhood.width());
    }

    @Override
    public void near(byte[] text, int from, int to, Sink sink) {
        if (!chosen.isEmpty()) {
            for (int index = 0; index < chosen.size(); index++) {
                int distance = index + 1;
                chosen.get(index).near(text, from, to, (word, edits) -> sink.accept(word, edits == 0 ? 0 : distance));
            }
            return;
        }
        new Editor(text, to, sink)
                .edit(
                        from,
                        neighbourhood.width(),
                        0,
                        neighbourhood.mismatches(),
                        neighbourhood.insertions(),
                        neighbourhood.deletions());
    }

    /** Edits a stretch from left to right, in time proportional to the number of words that result. */
    private final class Editor {
        private final byte[] text;
        private final int end;
        private final Sink sink;
        /** The number of the stretch's last symbols, by how many they are. */
        private final int[] tails = new int[powers.length];

        Editor(byte[] text, int end, Sink sink) {
            this.text = text;
            this.end = end;
            this.sink = sink;
            for (int length = 1; length < tails.length && length <= end; length++) {
                tails[length] = tails[length - 1] + text[end - length] * powers[length - 1];
            }
        }

        /** Completes a word that has {@code open} symbols to go, and whose others add up to {@code head}. */
        void edit(int from, int open, int head, int swaps, int extra, int missing) {
            int surplus = end - from - open;
            int spare = swaps + extra + missing;
            if (surplus == 0) {
                sink.accept(head + tails[open], neighbourhood.radius() - spare);
            }
            if (spare == 0 || surplus > extra || -surplus > missing) {
                return;
            }
            if (spare == 1 && swaps == 1) {
                swapOne(from, open, head + tails[open]);
            } else {
                editOnce(from, open, head, swaps, extra, missing);
            }
        }

        /** The last mismatch, which gives most of the words, needs no recursion. */
        private void swapOne(int from, int open, int word) {
            int distance = neighbourhood.radius();
            for (int at = from, left = open; left > 0; at++, left--) {
                int unit = powers[left - 1];
                int without = word - text[at] * unit;
                for (int other = without, stop = without + letters * unit; other < stop; other += unit) {
                    if (other != word) {
                        sink.accept(other, distance);
                    }
                }
            }
        }

        private void editOnce(int from, int open, int head, int swaps, int extra, int missing) {
            int number = head;
            for (int at = from, left = open; left > 0 && at <= end; at++, left--) {
                int unit = powers[left - 1];
                int own = at < end ? text[at] : -1;
                for (int letter = 0; letter < letters; letter++) {
                    if (letter == own) {
                        continue;
                    }
                    if (swaps > 0 && at < end) {
                        edit(at + 1, left - 1, number + letter * unit, swaps - 1, extra, missing);
                    }
                    if (missing > 0) {
                        edit(at, left - 1, number + letter * unit, swaps, extra, missing - 1);
                    }
                }
                if (extra > 0 && at < end) {
                    edit(at + 1, left, number, swaps, extra - 1, missing);
                }
                number += own * unit;
            }
        }
    }
}
