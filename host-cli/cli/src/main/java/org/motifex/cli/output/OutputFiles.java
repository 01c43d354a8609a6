package org.motifex.cli.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.motifex.api.command.Option;
import org.motifex.api.command.UsageException;
import org.motifex.cli.options.CommonOptions;
import org.motifex.files.Output;
import org.motifex.host.internal.command.Arguments;

/** The places that one run writes to. All are opened before the work begins, and appear only when it is done. */
final class OutputFiles implements AutoCloseable {
    private final Terminal terminal;
    private final Arguments arguments;
    private final Map<Option<?>, Path> paths = new LinkedHashMap<>();
    private final Map<Option<?>, Output> outputs = new LinkedHashMap<>();
    private Supplier<List<Path>> inputs = List::of;

    OutputFiles(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        this.arguments = arguments;
    }

    /** Opens every output, so that a name that cannot be written does not cost a long search. */
    void open(Supplier<List<Path>> runInputs) {
        inputs = runInputs;
        for (Option<?> option : arguments.declared()) {
            if (option.isOutput() && arguments.get(option).orElse(null) instanceof Path path) {
                add(option, path);
            }
        }
        if (!paths.containsKey(CommonOptions.OUTPUT)) {
            terminal.outPath().ifPresent(this::checkUnnamed);
            outputs.put(CommonOptions.OUTPUT, Output.to("standard output", terminal.out()));
        }
        refuseInputs();
        paths.forEach((option, path) -> outputs.put(option, Output.to(path, inputs.get())));
    }

    private void add(Option<?> option, Path path) {
        if (option.equals(CommonOptions.RECORD)
                && inputs.get().stream().anyMatch(input -> Output.isSameFile(path, input))) {
            throw new UsageException(path + " is named for the record and for something else; choose another name");
        }
        if (!path.toString().equals("-")) {
            checkUnnamed(path);
            paths.put(option, path);
        } else if (!option.equals(CommonOptions.OUTPUT)) {
            throw new UsageException(option + " cannot share standard output with the results; name a file");
        }
    }

    private void checkUnnamed(Path path) {
        for (Path other : paths.values()) {
            boolean same = other.toAbsolutePath()
                            .normalize()
                            .equals(path.toAbsolutePath().normalize())
                    || (!Files.isSymbolicLink(other) && Output.isSameFile(other, path));
            if (same && !Output.isSpecial(other)) {
                throw new UsageException(other + " is named for two outputs; choose another name");
            }
        }
    }

    /** A run learns of some inputs only as it reads others, so this is asked again before anything is written. */
    void refuseInputs() {
        List<Path> read = inputs.get();
        paths.values().forEach(path -> Output.refuseInputs(path.toString(), path, read));
        if (!paths.containsKey(CommonOptions.OUTPUT)) {
            terminal.outPath().ifPresent(path -> Output.refuseInputs("standard output", path, read));
        }
    }

    /** The file that an option names. */
    Optional<Path> path(Option<?> option) {
        return Optional.ofNullable(paths.get(option));
    }

    Optional<Output> of(Option<?> option) {
        return Optional.ofNullable(outputs.get(option));
    }

    Output main() {
        return of(CommonOptions.OUTPUT).orElseThrow();
    }

    void commit() {
        refuseInputs();
        outputs.values().forEach(Output::commit);
    }

    @Override
    public void close() {
        outputs.values().forEach(Output::close);
    }
}
