package org.motifex.host.internal.run;

/** What a significance method said, and the method's name. */
public record Answer<T>(String method, T value) {}
