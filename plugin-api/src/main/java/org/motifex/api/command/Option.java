package org.motifex.api.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Parameter;

/**
 * An option or operand of a {@link Command}. Immutable: each method that sets something returns a changed copy, which
 * still counts as the same option.
 *
 * @param <T> the type of a value
 */
public final class Option<T> {
    private final Parameter<T> parameter;
    private final Set<Trait> traits;
    private final List<String> aliases;
    private final List<String> choices;
    private final Optional<String> standard;

    private enum Trait {
        OPERAND,
        REQUIRED,
        REPEATABLE,
        COMMA_SEPARATED,
        INPUT,
        OUTPUT
    }

    private Option(
            Parameter<T> parameter,
            Set<Trait> traits,
            List<String> aliases,
            List<String> choices,
            Optional<String> standard) {
        this.standard = standard;
        this.parameter = parameter;
        this.traits = traits;
        this.aliases = aliases;
        this.choices = choices;
    }

    /** The option {@code --name} for a parameter. */
    public static <T> Option<T> of(Parameter<T> parameter) {
        return new Option<>(parameter, Set.of(), List.of(), List.of(), Optional.empty());
    }

    /** An option with a parser, which throws {@link IllegalArgumentException} with words that follow "must be". */
    public static <T> Option<T> of(String name, String syntax, String description, Function<String, T> parser) {
        return of(new Parameter<>(name, syntax, description, parser));
    }

    /** An option that takes no value. */
    public static Option<Boolean> flag(String name, String description) {
        return of(Parameter.flag(name, description));
    }

    /** An option that names a constant of an enum, in either case and with hyphens for underscores. */
    public static <E extends Enum<E>> Option<E> choice(String name, String syntax, String description, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        List<String> words = new ArrayList<>();
        for (E value : values) {
            words.add(value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        Function<String, E> parser = text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new IllegalArgumentException("one of " + String.join(", ", words));
            }
            return values.get(index);
        };
        return of(name, syntax, description, parser).completing(words);
    }

    /** An option that takes a number of residues, written out or as in {@code 3e9}, {@code 500k} or {@code 2.5Mb}. */
    public static Option<Long> length(String name, String syntax, String description) {
        return of(name, syntax, description, Lengths::parse);
    }

    /** An option that names a file to read, which no output may then overwrite. */
    public static Option<Path> input(String name, String syntax, String description) {
        return of(name, syntax, description, Option::path).with(Trait.INPUT);
    }

    /** An option that names a file for {@link Results#file}. */
    public static Option<Path> output(String name, String syntax, String description) {
        return of(name, syntax, description, Option::path).with(Trait.OUTPUT);
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("a file name that this system can hold", e);
        }
    }

    private Option<T> with(Trait trait) {
        Set<Trait> more = new HashSet<>(traits);
        more.add(trait);
        return new Option<>(parameter, more, aliases, choices, standard);
    }

    /** This as the command's operand, which is given without its name. A command has at most one. */
    public Option<T> asOperand() {
        return with(Trait.OPERAND);
    }

    /** This as one that must be given. */
    public Option<T> required() {
        return with(Trait.REQUIRED);
    }

    /** This as one that may be given several times. */
    public Option<T> repeatable() {
        return with(Trait.REPEATABLE);
    }

    /** This as one that may be repeated, and takes several values separated by commas. */
    public Option<T> commaSeparated() {
        return repeatable().with(Trait.COMMA_SEPARATED);
    }

    /** This with other spellings, dashes included, such as {@code -m}. */
    public Option<T> alsoCalled(String... spellings) {
        return new Option<>(parameter, traits, List.of(spellings), choices, standard);
    }

    /** This with the values that a shell should offer. */
    public Option<T> completing(List<String> values) {
        return new Option<>(parameter, traits, aliases, List.copyOf(values), standard);
    }

    /** This with the value that it has if neither the user nor the site gives one, as a user would type it. */
    public Option<T> byDefault(String text) {
        return new Option<>(parameter, traits, aliases, choices, Optional.of(text));
    }

    /** The value that it has if none is given, as text. */
    public Optional<String> standardValue() {
        return standard;
    }

    /** This with other words in the help. */
    public Option<T> describedAs(String syntax, String description) {
        return new Option<>(
                new Parameter<>(name(), syntax, description, parameter.parser()), traits, aliases, choices, standard);
    }

    /** The name, without dashes. */
    public String name() {
        return parameter.name();
    }

    /** Its name, help and parser. */
    public Parameter<T> parameter() {
        return parameter;
    }

    /** Its other spellings. */
    public List<String> aliases() {
        return aliases;
    }

    /** The values that a shell should offer, if they are known. */
    public List<String> choices() {
        return choices;
    }

    /** Whether it is given without its name. */
    public boolean isOperand() {
        return traits.contains(Trait.OPERAND);
    }

    /** Whether it must be given. */
    public boolean isRequired() {
        return traits.contains(Trait.REQUIRED);
    }

    /** Whether it may have several values. */
    public boolean isRepeatable() {
        return traits.contains(Trait.REPEATABLE);
    }

    /** Whether commas separate its values. */
    public boolean isCommaSeparated() {
        return traits.contains(Trait.COMMA_SEPARATED);
    }

    /** Whether it names a file to read. */
    public boolean isInput() {
        return traits.contains(Trait.INPUT);
    }

    /** Whether it names a file to write. */
    public boolean isOutput() {
        return traits.contains(Trait.OUTPUT);
    }

    /** Options are the same if one is a copy of the other. A command's own {@code --method} is not the shared one. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option<?> that
                && name().equals(that.name())
                && parameter.parser().equals(that.parameter.parser());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return isOperand() ? parameter.syntax() : "--" + name();
    }
}
