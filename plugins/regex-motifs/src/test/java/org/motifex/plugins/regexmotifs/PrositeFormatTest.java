package org.motifex.plugins.regexmotifs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.motifex.api.Settings;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

class PrositeFormatTest {

    private static final String RELEASE = """
            CC   A notice
            //
            ID   FIRST; PATTERN.
            AC   PS90001;
            PA   N-{P}-
            PA   [ST]-{P}.
            CC   /SKIP-FLAG=TRUE;
            //
            ID   SECOND; MATRIX.
            AC   PS90002;
            //
            ID   THIRD; PATTERN.
            AC   PS90003;
            PA   R-G-D.
            """;

    private final List<String> notes = new ArrayList<>();

    private List<MotifSource> read(String text) {
        TextFile file = TextFile.of("p.dat", text);
        assertThat(new PrositeFormat().recognises(file)).isEqualTo(MotifFormat.Recognition.CERTAIN);
        return new PrositeFormat().read(file, notes::add);
    }

    @Test
    void patternsAreReadAndProfilesCounted() {
        List<MotifSource> sources = read(RELEASE);
        assertThat(sources).map(MotifSource::id).containsExactly("PS90001", "PS90003");
        assertThat(sources).map(MotifSource::name).containsExactly("FIRST", "THIRD");
        assertThat(sources.get(0).define(Bench.PROTEIN).model()).isEqualTo(Bench.PROTEIN.model("prosite N{P}[ST]{P}"));
        assertThat(notes).singleElement().asString().contains("skipped 1 of 3");
    }

    @Test
    void frequentPatternsAreLeftOutOnRequest() {
        Settings skipping = Settings.NONE.with("skip-frequent", "yes");
        assertThat(read(RELEASE)).allMatch(source -> source.isWanted(Settings.NONE));
        assertThat(read(RELEASE)).map(source -> source.isWanted(skipping)).containsExactly(false, true);
    }

    @Test
    void anErrorNamesTheLineOfItsPiece() {
        assertThatThrownBy(() -> read(RELEASE.replace("[ST]", "[S1]")).get(0).define(Bench.PROTEIN))
                .hasMessageStartingWith("p.dat:6: '1'");
    }

    @Test
    void aDamagedFileIsRefused() {
        assertThatThrownBy(() -> read(RELEASE.replace("-D.", ""))).hasMessageContaining("ends inside");
        assertThatThrownBy(() -> read(RELEASE.replace("//", ""))).hasMessageContaining("second ID");
        assertThatThrownBy(() -> read(RELEASE.replace("PA   R-G-D.", "")).get(1).define(Bench.PROTEIN))
                .hasMessageContaining("no PA line");
    }
}
