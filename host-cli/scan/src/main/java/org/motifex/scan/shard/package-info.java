/**
 * A scan in parts: a {@code ShardWriter} stores the hits of one share of the input, and {@code MergedShards} gives the
 * hits of all shares back in the order of a single run. {@code ShardFile} describes the stored form.
 */
@NullMarked
package org.motifex.scan.shard;

import org.jspecify.annotations.NullMarked;
