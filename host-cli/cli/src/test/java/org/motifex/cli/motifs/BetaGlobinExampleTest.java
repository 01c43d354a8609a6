package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motifex.cli.Readme;

class BetaGlobinExampleTest {
    @Test
    void eachCommandOfTheReadmePrintsWhatItShows() throws IOException {
        assertThat(Readme.of("beta-globin").commands())
                .hasSize(5)
                .allSatisfy(command -> command.assertPrintsWhatIsShown(Map.of()));
    }
}
