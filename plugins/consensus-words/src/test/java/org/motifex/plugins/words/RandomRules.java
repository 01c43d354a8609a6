package org.motifex.plugins.words;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/** Random settings and lines, and the definition of a distance, for comparing the fast paths with. */
final class RandomRules {
    private static final List<String> LETTERS = List.of(
            "residues",
            "residues",
            "purine-pyrimidine",
            "a=A,b=CG,c=T",
            "dinucleotides",
            "trinucleotides",
            "x=AA/TC/GA/CC,y=*",
            "protein");

    private RandomRules() {}

    static Rules rules(Random random) {
        String letters = LETTERS.get(random.nextInt(LETTERS.size()));
        boolean protein = letters.equals("protein");
        ReducedAlphabet spelling = protein
                ? ReducedAlphabet.parse("residues", Alphabet.PROTEIN)
                : ReducedAlphabet.parse(letters, Alphabet.DNA);
        int width = 1 + random.nextInt(spelling.size() > 20 ? 1 : spelling.size() > 4 ? 2 : 4);
        Neighbourhood neighbourhood;
        do {
            neighbourhood = new Neighbourhood(width, random.nextInt(3), random.nextInt(3), random.nextInt(3));
        } while (neighbourhood.radius() >= width);
        if (width > 1 && random.nextBoolean()) {
            neighbourhood = Neighbourhood.of(
                    width,
                    Stream.generate(() -> new Edits(random.nextInt(3), random.nextInt(2), random.nextInt(2)))
                            .filter(edits -> edits.total() > 0 && edits.total() < width)
                            .limit(1 + random.nextInt(3))
                            .sorted(Comparator.comparingInt(Edits::total))
                            .toList());
        }
        if (random.nextBoolean()) {
            neighbourhood = neighbourhood.weighted(random.ints(neighbourhood.radius() + 1, 0, 5)
                    .mapToObj(quarters -> 250 * quarters)
                    .sorted(Comparator.reverseOrder())
                    .toList());
        }
        return new Rules(spelling, neighbourhood, !protein && random.nextBoolean());
    }

    /** A line of any length, offset and weight, with a few ambiguous letters. */
    static Line line(int index, Alphabet alphabet, Random random) {
        byte[] residues = new byte[random.nextInt(14)];
        for (int at = 0; at < residues.length; at++) {
            residues[at] = (byte) (random.nextInt(15) == 0 ? alphabet.wildcard() : random.nextInt(alphabet.size()));
        }
        return new Line(index, residues, Strand.FORWARD, random.nextInt(5) - 2, 1 + random.nextInt(9));
    }

    /** The least distance of any stretch of some residues, or one more than the radius. */
    static int best(byte[] word, byte[] residues, Rules rules) {
        Neighbourhood near = rules.neighbourhood();
        int best = near.radius() + 1;
        for (byte[] text : rules.readings(new Line(0, residues, Strand.FORWARD, 0, 1))) {
            for (int from = 0; from < text.length; from++) {
                if (near.chosen().isEmpty()) {
                    best = Math.min(
                            best, edits(word, 0, text, from, near.mismatches(), near.insertions(), near.deletions()));
                }
                for (int index = 0; index < near.chosen().size(); index++) {
                    Edits most = near.chosen().get(index);
                    int edits = edits(word, 0, text, from, most.mismatches(), most.insertions(), most.deletions());
                    best = Math.min(best, edits == 0 ? 0 : edits < 99 ? index + 1 : best);
                }
            }
        }
        return best;
    }

    private static int edits(byte[] word, int placed, byte[] text, int at, int swaps, int extra, int missing) {
        if (swaps < 0 || extra < 0 || missing < 0) {
            return 99;
        }
        if (placed == word.length) {
            return 0;
        }
        int least = 1 + edits(word, placed + 1, text, at, swaps, extra, missing - 1);
        if (at < text.length && text[at] != ReducedAlphabet.BLANK) {
            int cost = word[placed] == text[at] ? 0 : 1;
            least = Math.min(least, cost + edits(word, placed + 1, text, at + 1, swaps - cost, extra, missing));
            least = Math.min(least, 1 + edits(word, placed, text, at + 1, swaps, extra - 1, missing));
        }
        return least;
    }
}
