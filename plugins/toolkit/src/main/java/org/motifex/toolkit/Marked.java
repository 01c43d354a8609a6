package org.motifex.toolkit;

/** A figure, or a set of them, with how far it can be trusted. */
public record Marked<T>(T value, Exactness exactness) {}
