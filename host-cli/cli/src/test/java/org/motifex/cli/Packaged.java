package org.motifex.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.motifex.testdata.TestData;

/** Runs shell commands in which {@code motifex} is the packaged product, with its plugins in jars of their own. */
public final class Packaged {
    public static final Path HOME = TestData.checkout().resolve("host-cli/cli/target/motifex");

    private static final int MOST_SECONDS = 240;
    private static final int MOST_KIB_IN_A_FILE = 256 * 1024;

    private Packaged() {}

    /**
     * Runs a script in a folder. {@code $LEXA} and {@code $GENOME} are the example files, and {@code $HOME_DIR} the
     * product. The script fails if it takes too long or writes too large a file.
     */
    public static Run shell(Path folder, String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", "");
        Path err = Files.createTempFile("err", "");
        String bounded = "ulimit -f " + MOST_KIB_IN_A_FILE + "; " + script;
        ProcessBuilder builder = new ProcessBuilder("bash", "-eo", "pipefail", "-c", bounded)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().merge("PATH", HOME.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        builder.environment()
                .putAll(Map.of(
                        "LEXA",
                        Run.LEXA,
                        "GENOME",
                        Run.GENOME,
                        "HOME_DIR",
                        HOME.toString(),
                        "CHECKOUT",
                        TestData.checkout().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        builder.environment().put("MOTIFEX_CONFIG", ""); // not this machine's own
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("the script ran for over " + MOST_SECONDS + " s: " + Files.readString(err));
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            kill(process);
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Ends a process that still runs, with all that it started. */
    public static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
