package org.motifex.toolkit.stats;

/** What a significance method said, and the method's name. */
public record Answer<T>(String method, T value) {}
