package org.motifex.api.command;

import java.util.List;
import org.motifex.api.Plugin;

/**
 * A question that users ask with motifs and sequences. The host gives it help, completion, a man page, site defaults,
 * safe output files and a run record, and Java programs call it by the same name.
 *
 * <p>A name of two words, such as {@code plot hits}, puts it under the first. A command that has only the first word
 * for its name then lends its description to the group.
 */
public interface Command extends Plugin {
    /** Its options and operands in the order of the help, the {@link SharedOptions} that it takes among them. */
    List<Option<?>> arguments();

    /**
     * Does the work. Its files appear when it returns, and not at all if it throws.
     *
     * @throws UsageException if the options do not go together
     * @throws org.motifex.api.InputException if an input is wrong
     */
    void run(CommandContext context);

    /** What the help says below the {@link #description}. */
    default String details() {
        return "";
    }

    /** Command lines for the help, each starting with {@code motifex}. */
    default List<String> examples() {
        return List.of();
    }

    /**
     * The kinds of plugin that it calls itself, beyond those that its shared options imply. Its help lists them and it
     * takes their options. Name {@code SignificanceMethod} to ask about whole sequences.
     */
    default List<Class<? extends Plugin>> uses() {
        return List.of();
    }
}
