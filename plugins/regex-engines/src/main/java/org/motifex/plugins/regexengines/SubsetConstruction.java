package org.motifex.plugins.regexengines;

import java.util.stream.IntStream;

/** Works out single transitions of the deterministic automaton, each in time linear in the NFA. For one thread. */
final class SubsetConstruction {

    /** Where a letter leads, and the index that each attempt had before. One begun at that letter came last. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Transition(Attempts target, int[] sources) {}

    private final Nfa.Node[] nodes;
    private final long[] visited;
    private final IntList pending = new IntList();
    private final IntList reached = new IntList();
    private final IntList beyondEdge = new IntList();
    private final IntList sources = new IntList();
    private final int[] firstInside;
    private final int[] firstAtEdge;
    private long round;
    private long work;

    SubsetConstruction(Nfa nfa) {
        nodes = nfa.nodes();
        visited = new long[nodes.length];
        firstInside = firstLetters(nfa.entry(), false);
        firstAtEdge = firstLetters(nfa.entry(), true);
    }

    /** The number of nodes looked at so far. */
    long work() {
        return work;
    }

    /** One attempt that stands at every letter. */
    Attempts everywhere() {
        IntStream letters = IntStream.range(0, nodes.length).filter(node -> nodes[node].kind() == Nfa.Kind.LETTER);
        return new Attempts(
                IntStream.concat(letters, IntStream.of(Attempts.BREAK)).toArray(),
                1,
                Attempts.NONE,
                Attempts.NONE,
                false);
    }

    /** Reads a code, with which a new attempt {@code begins} or not. */
    Transition follow(Attempts from, int code, boolean begins) {
        beginRound();
        int matched = Attempts.NONE;
        int matchedAtEdge = Attempts.NONE;
        int index = 0;
        for (int attempt = 0; attempt < from.count() + (begins ? 1 : 0); attempt++) {
            if (attempt < from.count()) {
                for (; from.nodes()[index] != Attempts.BREAK; index++) {
                    read(from.nodes()[index], code);
                }
                index++;
            } else {
                for (int node : from.atEdge() ? firstAtEdge : firstInside) {
                    read(node, code);
                }
            }
            int before = reached.size();
            boolean matches = close(false);
            boolean firstAtFarEdge = matchedAtEdge == Attempts.NONE && (matches || matchesBeyondEdge());
            matched = matches ? sources.size() : matched;
            matchedAtEdge = firstAtFarEdge ? sources.size() : matchedAtEdge;
            if (matches || firstAtFarEdge || reached.size() > before) {
                reached.add(Attempts.BREAK);
                sources.add(attempt);
            }
        }
        return new Transition(
                new Attempts(reached.toArray(), sources.size(), matched, matchedAtEdge, false), sources.toArray());
    }

    private int[] firstLetters(int entry, boolean atEdge) {
        beginRound();
        pending.add(entry);
        close(atEdge);
        return reached.toArray();
    }

    private void beginRound() {
        round += 2;
        reached.clear();
        sources.clear();
        beyondEdge.clear();
    }

    private void read(int node, int code) {
        work++;
        if ((nodes[node].codes() >>> code & 1) != 0) {
            pending.add(nodes[node].next());
        }
    }

    /** Follows the pending nodes to letters that no older attempt has reached, and tells whether one matches. */
    private boolean close(boolean atNearEdge) {
        boolean matches = false;
        while (pending.size() > 0) {
            int index = pending.removeLast();
            if (visit(index, round + 1)) {
                Nfa.Node node = nodes[index];
                switch (node.kind()) {
                    case MATCH -> matches = true;
                    case LETTER -> reached.add(index);
                    case FAR_EDGE -> beyondEdge.add(node.next());
                    case FORK -> {
                        pending.add(node.next());
                        pending.add(node.other());
                    }
                    case NEAR_EDGE -> {
                        if (atNearEdge) {
                            pending.add(node.next());
                        }
                    }
                }
            }
        }
        return matches;
    }

    /** Whether a match follows the anchors just met, with no more letters. Its lower mark hides no node from close. */
    private boolean matchesBeyondEdge() {
        boolean matches = false;
        while (beyondEdge.size() > 0) {
            int index = beyondEdge.removeLast();
            if (visit(index, round)) {
                Nfa.Node node = nodes[index];
                matches |= node.kind() == Nfa.Kind.MATCH;
                if (node.kind() == Nfa.Kind.FORK) {
                    beyondEdge.add(node.other());
                }
                if (node.kind() == Nfa.Kind.FORK || node.kind() == Nfa.Kind.FAR_EDGE) {
                    beyondEdge.add(node.next());
                }
            }
        }
        return matches;
    }

    private boolean visit(int node, long mark) {
        work++;
        boolean fresh = visited[node] < mark;
        visited[node] = Math.max(visited[node], mark);
        return fresh;
    }
}
