package org.motifex.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;

/** The options that the command line adds to every command. */
public final class CommonOptions {
    public static final Option<Path> OUTPUT = Option.output(
                    "output",
                    "FILE",
                    "Write the results here instead of to standard output. The file appears only when complete.")
            .alsoCalled("-o");
    public static final Option<Path> PLUGIN_DIR = Option.of(
                    "plugin-dir",
                    "DIR",
                    "Also load the plugin jars in this folder. May be repeated.",
                    (String text) -> Path.of(text))
            .repeatable();
    public static final Option<Boolean> QUIET = Option.flag(
                    "quiet", "Show no progress and no summary. Warnings remain.")
            .alsoCalled("-q");
    public static final Option<Path> RECORD = Option.output(
            "record", "FILE", "Write a JSON record of the run: versions, checksums, background and options.");
    public static final Option<Boolean> HELP =
            Option.flag("help", "Show this help.").alsoCalled("-h");

    private CommonOptions() {}

    /** A command's own options, and then these. */
    static List<Option<?>> after(List<Option<?>> own) {
        return SharedOptions.join(own, List.of(OUTPUT, PLUGIN_DIR, QUIET, RECORD, HELP));
    }

    /** The plugin folders on a command line. They may hold the command, so they are picked out before it is parsed. */
    public static List<Path> pluginFolders(List<String> words) {
        String flag = PLUGIN_DIR.toString();
        List<Path> folders = new ArrayList<>();
        for (int index = 0; index < words.size() && !words.get(index).equals("--"); index++) {
            if (words.get(index).startsWith(flag + "=")) {
                folders.add(Path.of(words.get(index).substring(flag.length() + 1)));
            } else if (index > 0 && words.get(index - 1).equals(flag)) {
                folders.add(Path.of(words.get(index)));
            }
        }
        return folders;
    }
}
