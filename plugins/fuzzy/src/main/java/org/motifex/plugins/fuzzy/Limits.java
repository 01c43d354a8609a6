package org.motifex.plugins.fuzzy;

/** The most edits of an alignment, in all and of each kind. An insertion is a residue that the word lacks. */
record Limits(int edits, int mismatches, int insertions, int deletions) {
    /** Lowers each limit to what the others leave it. */
    Limits {
        edits = Math.min(edits, mismatches + insertions + deletions);
        mismatches = Math.min(mismatches, edits);
        insertions = Math.min(insertions, edits);
        deletions = Math.min(deletions, edits);
    }

    Limits atMost(int fewer) {
        return new Limits(Math.min(edits, fewer), mismatches, insertions, deletions);
    }

    /** Whether only the total is limited, as in the Levenshtein distance. */
    boolean isTotalOnly() {
        return mismatches == edits && insertions == edits && deletions == edits;
    }
}
