package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.motifex.api.Settings;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;

/** The values of one run's options, in the order in which they were given. Not safe for many threads. */
public final class Arguments {
    private final List<Option<?>> declared;
    private final List<Entry> entries;
    private final Set<String> given;
    private Settings settings = Settings.NONE;

    /** One value of an option. */
    record Entry(Option<?> option, Object value) {}

    /** No values yet, for a command that takes these options. */
    public Arguments(List<Option<?>> declared) {
        this.declared = declared;
        this.entries = new ArrayList<>();
        this.given = new HashSet<>();
    }

    /** A copy, which later changes to the original leave alone. */
    public Arguments(Arguments original) {
        this.declared = original.declared;
        this.entries = new ArrayList<>(original.entries);
        this.given = new HashSet<>(original.given);
        this.settings = original.settings;
    }

    /** Gives an option a value, which replaces an earlier one unless the option is repeatable. */
    public <T> void set(Option<T> option, T value) {
        given.add(option.name());
        add(option, value);
    }

    /** Takes back all values of an option. */
    public void clear(Option<?> option) {
        given.remove(option.name());
        entries.removeIf(entry -> entry.option().equals(option));
    }

    /**
     * Gives an option a value as a user types it.
     *
     * @throws UsageException if it is none
     */
    public void parse(Option<?> option, String text) {
        given.add(option.name());
        parseDefault(option, text);
    }

    /** Likewise for a site's default, which does not count as given. */
    public <T> void parseDefault(Option<T> option, String text) {
        for (String piece : option.isCommaSeparated() ? text.split(",") : new String[] {text}) {
            try {
                add(option, option.parameter().parser().apply(piece));
            } catch (IllegalArgumentException e) {
                throw new UsageException(
                        "Invalid value for option '" + option + "': '" + piece + "' must be " + e.getMessage());
            }
        }
    }

    private <T> void add(Option<T> option, T value) {
        if (!option.isRepeatable()) {
            entries.removeIf(entry -> entry.option().equals(option));
        }
        entries.add(new Entry(option, Objects.requireNonNull(value)));
    }

    /** Gives a plugin's option a value, as the user's or as a default. */
    public void setForPlugins(String name, String text, boolean byUser) {
        settings = settings.with(name, text);
        if (byUser && option(name).isEmpty()) {
            given.add(name);
        }
    }

    /** The option that the command declares under a name or another spelling, which may lack its dashes. */
    public Optional<Option<?>> option(String name) {
        for (Option<?> option : declared) {
            if (!option.isOperand()
                    && (option.name().equals(name) || option.aliases().contains("--" + name))) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** The options that the command takes. */
    public List<Option<?>> declared() {
        return declared;
    }

    /** The values of an option. */
    @SuppressWarnings("unchecked") // each is stored with the option of its type
    public <T> List<T> all(Option<T> option) {
        List<T> values = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.option().equals(option)) {
                values.add((T) entry.value());
            }
        }
        if (values.isEmpty() && option.standardValue().isPresent()) {
            values.add(option.parameter().parser().apply(option.standardValue().get()));
        }
        return values;
    }

    /** The value of an option, if it has one. */
    public <T> Optional<T> get(Option<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** Whether a flag is switched on. */
    public boolean isOn(Option<Boolean> flag) {
        return get(flag).orElse(false);
    }

    /** Whether the user gave the option of this name. */
    public boolean isGiven(String name) {
        return given.contains(name);
    }

    /** The values of the plugins' options. */
    public Settings settings() {
        return settings;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The files that the options name for reading. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.option().isInput() && entry.value() instanceof Path path) {
                inputs.add(path);
            }
        }
        return inputs;
    }

    /** Refuses arguments that lack a required value, or that read standard input twice. */
    void check() {
        for (Option<?> option : declared) {
            boolean supplied = option.equals(SharedOptions.SEQUENCES)
                    && get(JavaValues.SEQUENCES).isPresent();
            if (option.isRequired() && !supplied && all(option).isEmpty()) {
                throw new UsageException(
                        option.isOperand()
                                ? "Missing required parameter: '" + option + "'"
                                : "Missing required option: '" + option + "="
                                        + option.parameter().syntax() + "'");
            }
        }
        int readers = 0;
        for (Path input : inputs()) {
            readers += input.toString().equals("-") || input.toString().equals("/dev/stdin") ? 1 : 0;
        }
        if (readers > 1) {
            throw new UsageException(
                    "standard input is named twice, and can be read only once; give one input as a file");
        }
    }
}
