package org.motifex.toolkit;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.UsageException;
import org.motifex.api.discovery.DiscoveryMethod;

/** What decides a search for unknown motifs, beside the options of the method itself. */
public final class DiscoveryOptions {
    /** {@code --method}, to which a command gives a default. */
    public static final Option<String> METHOD =
            Option.of("method", "NAME", "The discovery method, from those listed below.", String::valueOf);

    private DiscoveryOptions() {}

    /**
     * The name of the chosen method, which must take every option of a method that was given.
     *
     * @param option {@link #METHOD} with the command's default
     */
    public static String method(CommandContext context, Option<String> option) {
        List<DiscoveryMethod> methods = context.plugins(DiscoveryMethod.class);
        String name = context.value(option);
        DiscoveryMethod method = context.plugin(DiscoveryMethod.class, name);
        Set<String> foreign = new TreeSet<>();
        methods.forEach(any -> any.options().forEach(parameter -> foreign.add(parameter.name())));
        method.options().forEach(parameter -> foreign.remove(parameter.name()));
        for (String other : foreign) {
            if (context.isGiven(other) && context.settings().values().containsKey(other)) {
                throw new UsageException("the method " + name + " has no option --" + other);
            }
        }
        for (Parameter<?> parameter : method.options()) {
            try {
                context.settings().get(parameter);
            } catch (InputException e) {
                throw new UsageException(String.valueOf(e.getMessage()));
            }
        }
        return method.name();
    }

    /** Reads the run's sequences into memory, for {@link CommandContext#discover}. */
    public static LoadedSequences load(CommandContext context) {
        requireMemory(context);
        return LoadedSequences.of(
                context.sequences().orElseThrow(),
                context.searchWithoutMotifs().context().alphabet());
    }

    /** Refuses sequences that are too large to be held. */
    public static void requireMemory(CommandContext context) {
        if (context.sequences().orElseThrow().expectedResidues()
                > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(
                    "the sequences are too large to hold in memory, as discovery must",
                    "give fewer, or allow more with MOTIFEX_JAVA_OPTS=-Xmx");
        }
    }
}
