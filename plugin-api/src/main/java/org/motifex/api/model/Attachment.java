package org.motifex.api.model;

/**
 * Something that a model carries and that has no bearing on what it matches: the {@code Matrix} that it was made from,
 * or a {@code HitAnnotation}. It stays with the model under any {@link Ambiguity} policy, but not with its mirror.
 */
public interface Attachment {}
