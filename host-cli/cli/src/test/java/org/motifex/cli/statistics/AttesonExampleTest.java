package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Readme;
import org.motifex.testdata.TestData;

class AttesonExampleTest {
    private static final String PROSITE = "prosite.dat";

    private static List<Readme.Command> commands(boolean needingProsite) throws IOException {
        return Readme.of("atteson").commands().stream()
                .filter(command -> command.line().contains(PROSITE) == needingProsite)
                .toList();
    }

    @Test
    void eachCommandOnDnaPrintsWhatTheReadmeShows(@TempDir Path folder) throws IOException {
        Map<String, Path> files = Map.of("order2.bg", folder.resolve("order2.bg"));
        assertThat(commands(false)).isNotEmpty().allSatisfy(command -> command.assertPrintsWhatIsShown(files));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void theInsignificantPrositePatternsAreThoseShown() throws IOException {
        Map<String, Path> files = Map.of(PROSITE, TestData.external("motifs/prosite-1309.dat"));
        assertThat(commands(true)).singleElement().satisfies(command -> command.assertPrintsWhatIsShown(files));
    }
}
