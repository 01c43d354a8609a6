package org.motifex.host.internal.sequence;

/**
 * What a pass over sequences saw.
 *
 * @param residues all letters, the ambiguous ones included
 * @param gaps alignment gaps, which were passed over and do not count in positions
 * @param ambiguous the letters that are not definite, less those that a policy gives a weight
 * @param circles the records whose ends were joined
 */
public record SequenceCounts(long records, long emptyRecords, long residues, long gaps, long ambiguous, long circles) {}
