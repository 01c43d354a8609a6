package org.motifex.cli.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;
import org.motifex.cli.site.Installation;

class ConfigurationTest {
    private static final String SITE = ">s\nGGGGCACTGTATAAATAAACAGCTGGGGTTGACAGG\n";

    @TempDir
    Path folder;

    private Run with(String configuration, Object... args) {
        Path file = Run.file(folder, "motifex.conf", configuration);
        return Run.in(
                new Installation(Optional.empty(), Optional.empty(), Map.of("MOTIFEX_CONFIG", file.toString())), args);
    }

    private Path sequence() {
        return Run.file(folder, "s.fa", SITE);
    }

    @Test
    void theUserBeatsTheSiteWhichBeatsTheInstallation() throws IOException {
        Path home = Files.createDirectories(folder.resolve("home/plugins")).getParent();
        Path first = write("home/etc", "[defaults]\nseed = 1\nlength = 5\ncount = 2\n");
        Path second = write("etc/motifex", "[defaults]\nseed = 2\nlength = 7\n");
        Path third = write("user/.config/motifex", "[defaults]\nseed = 3\n");
        Installation installation = new Installation(
                Optional.of(home), Optional.of(folder.resolve("etc")), Map.of("HOME", folder + "/user"));

        // An installation loads only the plugins in its own folder, so the defaults are tried without one.
        Installation bare = new Installation(Optional.empty(), installation.siteFolder(), installation.environment());
        assertThat(Run.in(bare, "random").results())
                .isEqualTo(Run.of("random", "--seed=3", "--length=7").results());
        assertThat(Run.in(installation, "config").results())
                .contains("count\t2\t" + first + ":4", "length\t7\t" + second + ":3", "seed\t3\t" + third + ":2")
                .doesNotContain("seed\t2");
    }

    private Path write(String place, String text) throws IOException {
        return Run.file(Files.createDirectories(folder.resolve(place)), "motifex.conf", text);
    }

    @Test
    void aRelativeFolderInTheEnvironmentIsNoPlaceForConfiguration() {
        Map<String, String> environment = Map.of("HOME", ".", "XDG_CONFIG_HOME", "here", "XDG_CONFIG_DIRS", ".");
        assertThat(new Installation(Optional.empty(), Optional.empty(), environment).configurationPlaces())
                .isEmpty();
    }

    @Test
    void theCommandLineBeatsTheCommandsSectionWhichBeatsTheGeneralOne() {
        String text = "[defaults random]\nlength = 9\n[defaults]\nlength = 4\nseed = 1\n";
        assertThat(with(text, "random").results().lines().skip(1))
                .singleElement()
                .asString()
                .hasSize(9);
        assertThat(with(text, "random", "--length", 6).results().lines().skip(1))
                .singleElement()
                .asString()
                .hasSize(6);
    }

    @Test
    void aConfiguredPValueYieldsToAScoreAndSparesAMotifsOwnCutoff() {
        String text = "[defaults]\np-value = 1e-9\n";
        assertThat(with(text, "scan", "-m", Run.LEXA, "-e", "exact TTGACA", sequence())
                        .column("match"))
                .containsExactly("TTGACA");
        assertThat(with(text, "scan", "-m", Run.LEXA, "--score", 21, sequence()).column("score"))
                .contains("21.378");
    }

    @Test
    void aConfiguredFlagCanBeSwitchedOffAndYieldsToItsRivals() {
        String text = "[defaults scan]\nq-value = yes\n";
        assertThat(with(text, "scan", "-m", Run.LEXA, sequence()).results()).contains("q_value");
        assertThat(with(text, "scan", "-m", Run.LEXA, "--q-value", sequence()).results())
                .contains("q_value");
        assertThat(with(text, "scan", "-m", Run.LEXA, "--q-value=false", sequence())
                        .results())
                .doesNotContain("q_value");
        assertThat(with(text, "scan", "-m", Run.LEXA, "--window=30", "--window-threshold=1", sequence())
                        .status())
                .isZero();
    }

    @Test
    void namesStandForFilesBesideTheConfiguration() throws IOException {
        Files.copy(Path.of(Run.LEXA), folder.resolve("sos #1.jaspar"));
        String text = "[motifs]\nsos = 'sos #1.jaspar' # LexA\n[backgrounds]\nat = A=0.3,C=0.2,G=0.2,T=0.3\n";
        String expected = Run.of("scan", "-m", Run.LEXA, "--background", "A=0.3,C=0.2,G=0.2,T=0.3", sequence())
                .results();

        assertThat(with(text, "scan", "-m", "@sos", "--background", "@at", sequence())
                        .results())
                .isEqualTo(expected);
        assertThat(with(text + "[defaults]\nmotifs = @sos\nbackground = @at", "scan", sequence())
                        .results())
                .isEqualTo(expected);
        with(text, "scan", "-m", "@jaspar", sequence()).assertRefused(1, "@jaspar", "use one of @sos");
        with(text, "random", "--length=9", "-o", folder.resolve("sos #1.jaspar"))
                .assertRefused(1, "overwrite");
    }

    @Test
    void aPluginsOptionHasADefaultThatOtherPluginsIgnore() {
        String text = "[defaults]\nwidth = 4\norders = 2\n";
        assertThat(with(text, "discover", "--method=words", Run.file(folder, "a.fa", SITE + SITE.replace('s', 't')))
                        .column("consensus"))
                .isNotEmpty()
                .allMatch(word -> word.length() == 4);
        with("[defaults]\ngenetic-code = x\n", "scan", "-m", Run.LEXA, sequence())
                .assertRefused(1, "motifex.conf:2: ");
    }

    @Test
    void aDisabledPluginIsGone() {
        with("[plugins]\ndisable = csv, hit-writer:bed\n", "scan", "-e", "exact TTGACA", "--format=bed", sequence())
                .assertRefused(2, "there is no hit writer 'bed'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"config", "plugins"})
    void everyEntryThatNamesNoPluginIsWarnedOfButNotByAScan(String command) throws IOException {
        Path jars = Files.createDirectory(folder.resolve("jars"));
        Run.file(jars, "old.jar", "never opened");
        Run.file(folder, "outside.jar", "in no plugin folder");
        String text = "[plugins]\nfolder = jars\ndisable = bde, csv, hit-writer:bed, engine:bed, old.jar, "
                + "jars/old.jar\n" + "prefer = tsv, ./outside.jar\n";

        assertThat(with(text, command).err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains(":3: there is no plugin bde;"),
                        line -> assertThat(line).contains(":3: there is no plugin engine:bed;"),
                        line -> assertThat(line).contains(":4: no plugin folder has the jar tsv;"),
                        line -> assertThat(line).contains(":4: no plugin folder has the jar", "outside.jar"));
        assertThat(with(text, "scan", "-q", "-m", Run.LEXA, sequence()).err()).isEmpty();
    }

    @Test
    void linesThatHaveNoEffectAreWarnedOf() {
        Run run =
                with("[defaults]\nthreds = 2\nthreads = 2\n[plugins]\ndisable = bed, bde\nprefer = x.jar\n", "config");
        assertThat(run.err())
                .hasLineCount(3)
                .contains(
                        ":2: no command has an option --threds", ":5: there is no plugin bde", ":6: no plugin folder");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version = 2|1|reads version 1",
                "threads = 2|1|in no section",
                "[default]|1|is no section",
                "[defaults];threads 2|2|has no '='",
                "[defaults];--threads = 2|2|no leading -",
                "[defaults];threads =|2|has no value",
                "[defaults];threads = 2;threads = 3|3|already set on line 2",
                "[defaults];p-value = often|2|often",
                "[defaults];best = perhaps|2|yes or no",
                "[defaults];plugin-dir = .|2|under [plugins]",
                "[plugins];folder = nowhere|2|does not exist"
            })
    void aMistakeIsReportedWithItsLine(String text, int line, String cause) {
        with(text.replace(';', '\n'), "scan", "-m", Run.LEXA, sequence())
                .assertRefused(1, "motifex.conf:" + line + ": ", cause);
    }

    @Test
    void aSectionForNoCommandIsOnlyWarnedOfSinceItsJarMayBeGone() {
        Run run = with("[defaults plot hit]\ntracks = 2\n", "scan", "-m", Run.LEXA, sequence());

        assertThat(run.results()).isNotEmpty();
        assertThat(run.err()).containsOnlyOnce("no command 'plot hit'");
    }
}
