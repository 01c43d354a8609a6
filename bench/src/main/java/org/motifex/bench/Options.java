package org.motifex.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;

/** Pairs of {@code --option value}. The options that nothing reads are the unknown ones. */
final class Options {

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<String> read = new TreeSet<>();

    private Options() {}

    static Options parse(List<String> arguments) {
        if (arguments.size() % 2 != 0) {
            throw new InputException("an option lacks its value", "write each as --option value");
        }
        Options options = new Options();
        for (int i = 0; i < arguments.size(); i += 2) {
            options.values
                    .computeIfAbsent(arguments.get(i), name -> new ArrayList<>())
                    .add(arguments.get(i + 1));
        }
        return options;
    }

    List<String> all(String name) {
        read.add(name);
        return values.getOrDefault(name, List.of());
    }

    /** The last value given for a parameter. */
    <T> Optional<T> get(Parameter<T> parameter) {
        try {
            return all(parameter.name()).stream()
                    .reduce((first, second) -> second)
                    .map(parameter.parser());
        } catch (IllegalArgumentException e) {
            throw new InputException(parameter.name() + " has a wrong value", "it must be " + e.getMessage());
        }
    }

    int count(String name, int otherwise) {
        return get(Parameter.integer(name, 1, 10_000, "")).orElse(otherwise);
    }

    Path file(String name) {
        return get(Parameter.text(name, "FILE", ""))
                .map(Path::of)
                .filter(Files::exists)
                .orElseThrow(() -> new InputException(name + " names no file", "give " + name + " FILE"));
    }

    double pValue() {
        return get(Parameter.probability("--p-value", "")).orElse(1e-4);
    }

    /** The value of each {@code --option NAME=VALUE} by its name, in the order given. */
    Map<String, String> named(String option, String label) {
        Map<String, String> named = new LinkedHashMap<>();
        for (String pair : all(option)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || named.put(parts[0], parts[1]) != null) {
                throw new InputException("'" + pair + "' has no name of its own", "write " + option + " NAME=" + label);
            }
        }
        return named;
    }

    /** The command of each {@code --peer NAME=COMMAND}, in the order given. */
    Map<String, Command> peers() {
        Map<String, Command> peers = new LinkedHashMap<>();
        named("--peer", "COMMAND").forEach((name, line) -> peers.put(name, Command.shell(line)));
        return peers;
    }

    /** The peers given, or else one program from the path. */
    Map<String, Command> peersOr(String name, String program) {
        Map<String, Command> peers = peers();
        return peers.isEmpty() ? Map.of(name, Command.of(program)) : peers;
    }

    void rejectUnread() {
        for (String name : values.keySet()) {
            if (!read.contains(name)) {
                throw new InputException("this job has no option " + name, "it takes " + String.join(" ", read));
            }
        }
    }
}
