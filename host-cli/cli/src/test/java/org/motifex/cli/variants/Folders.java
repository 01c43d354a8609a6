package org.motifex.cli.variants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Gives each try of a property a folder, which jqwik does not do by itself. */
abstract class Folders {
    Path folder = Path.of("");

    @BeforeTry
    void create() throws IOException {
        folder = Files.createTempDirectory("variants");
    }

    @AfterTry
    void delete() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
