package org.motifex.toolkit;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.motifex.api.sequence.Chunk;

/**
 * Draws uniformly among the sequences that have a template's ends and its count of each adjacent pair (Altschul and
 * Erickson 1985). Those are the Euler paths of the graph that has an edge for each pair. Such a path is a tree of last
 * exits that leads to the final letter, and any order of each letter's other exits.
 */
public final class DinucleotideShuffle {
    /** For each letter, the letters that follow it. */
    private final byte[][] exits;

    private final RandomGenerator random;

    private DinucleotideShuffle(Chunk template, RandomGenerator random) {
        byte[] codes = template.codes();
        int[] counts = new int[template.alphabet().codeCount()];
        for (int i = template.begin(); i < template.end() - 1; i++) {
            counts[codes[i]]++;
        }
        this.exits = Arrays.stream(counts).mapToObj(byte[]::new).toArray(byte[][]::new);
        for (int i = template.begin(); i < template.end() - 1; i++) {
            exits[codes[i]][--counts[codes[i]]] = codes[i + 1];
        }
        this.random = random;
    }

    /** A shuffled copy of the readable residues, in expected time linear in their number. */
    public static Chunk of(Chunk template, RandomGenerator random) {
        byte[] path = Arrays.copyOfRange(template.codes(), template.begin(), template.end());
        if (path.length > 0) {
            new DinucleotideShuffle(template, random).walk(path);
        }
        return Chunk.of(template.alphabet(), path, 0, path.length);
    }

    private void walk(byte[] path) {
        int root = path[path.length - 1];
        int[] lastExits = lastExits(root);
        for (int letter = 0; letter < exits.length; letter++) {
            byte[] order = exits[letter];
            int free = order.length;
            if (letter != root && free > 0) {
                swap(order, lastExits[letter], --free);
            }
            while (free > 1) {
                int chosen = random.nextInt(free);
                swap(order, chosen, --free);
            }
        }
        int[] taken = new int[exits.length];
        for (int i = 1; i < path.length; i++) {
            path[i] = exits[path[i - 1]][taken[path[i - 1]]++];
        }
    }

    /** A uniform spanning tree by Wilson's loop-erased walks: a loop is erased when its exit is overwritten. */
    private int[] lastExits(int root) {
        int[] chosen = new int[exits.length];
        boolean[] inTree = new boolean[exits.length];
        inTree[root] = true;
        for (int first = 0; first < exits.length; first++) {
            if (exits[first].length > 0) {
                for (int letter = first; !inTree[letter]; letter = exits[letter][chosen[letter]]) {
                    chosen[letter] = random.nextInt(exits[letter].length);
                }
                for (int letter = first; !inTree[letter]; letter = exits[letter][chosen[letter]]) {
                    inTree[letter] = true;
                }
            }
        }
        return chosen;
    }

    private static void swap(byte[] letters, int one, int other) {
        byte held = letters[one];
        letters[one] = letters[other];
        letters[other] = held;
    }
}
