package org.example.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.command.Command;
import org.motifex.host.CommandResult;
import org.motifex.host.Motifex;
import org.motifex.testing.CommandRunner;
import org.motifex.testing.junit.CommandContract;

class SpacingTest extends CommandContract {
    @Override
    protected Command plugin() {
        return new Spacing();
    }

    @Override
    protected CommandRunner runner() {
        return Motifex.load()::run;
    }

    @Test
    void pairsAreCountedWithinARecordAndUpToTheLongestDistance(@TempDir Path folder) throws IOException {
        // Sites start at 1, 5, 11 and 15 in the first record, and at 16 in the second.
        Path sequences =
                Files.writeString(folder.resolve("sites.fa"), ">a\nGGATGGATTTGGATGGA\n>b\nTTTTTTTTTTTTTTTGGA\n");

        CommandResult result = Motifex.load()
                .command("spacing")
                .motif("exact GGA")
                .option("max", 6)
                .files(sequences)
                .run();

        assertThat(result.rows()).map(row -> row.longValue("pairs")).containsExactly(0L, 0L, 0L, 0L, 2L, 0L, 1L);
        result.writePicture(folder.resolve("spacing.svg"));
        assertThat(folder.resolve("spacing.svg")).content().contains("Pairs by distance; tallest bar 2");
    }
}
