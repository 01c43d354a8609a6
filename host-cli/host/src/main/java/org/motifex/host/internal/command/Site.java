package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.function.Function;

/** What a site's configuration gives names to. A Java program has no site. */
public interface Site {
    /** No names. */
    Site NONE = new Site() {};

    /** The file or folder that an argument means: itself, unless it is {@code @NAME}. */
    default Path motifFile(Path argument) {
        return argument;
    }

    /** Reads a value of {@code --background} that is {@code @NAME}, with a reader for what it stands for. */
    default <T> T namedBackground(String name, Function<String, T> reader) {
        return reader.apply(name);
    }
}
