package org.motifex.host.internal.sequence;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Settings;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.api.sequence.SequenceIndex;
import org.motifex.api.sequence.SequenceSink;
import org.motifex.files.Decoding;
import org.motifex.files.ForeignFile;
import org.motifex.files.Input;
import org.motifex.files.ScratchFile;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** One file of sequences. Its beginning can be looked at first, even if it is a pipe. */
final class SequenceFile implements AutoCloseable {
    private static final int HEAD_BYTES = 1 << 16;

    /** About how many residues gzip packs into a byte. */
    private static final int COMPRESSION = 3;

    /** A pipe that fills the head may hold anything, and a genome is the likeliest. */
    private static final long RESIDUES_IN_A_PIPE = 20_000_000;

    private final Input input;
    private final PluginCatalog plugins;
    private final Settings settings;
    private final int threads;
    private final Consumer<String> warnings;
    private final AtomicLong storedBytesRead = new AtomicLong();
    private byte[] head = new byte[0];
    private @Nullable InputStream rest;
    private @Nullable ScratchFile copy;

    SequenceFile(Input input, PluginCatalog plugins, Settings settings, int threads, Consumer<String> warnings) {
        this.settings = settings;
        this.warnings = warnings;
        this.threads = threads;
        this.input = input;
        this.plugins = plugins;
    }

    Input input() {
        return input;
    }

    long storedBytesRead() {
        return storedBytesRead.get();
    }

    /** Copies a pipe to a scratch file, so that it can be read more than once. */
    void makeRereadable() {
        if (copy == null && input.size().isEmpty()) {
            try (InputStream all = whole()) {
                copy = new ScratchFile();
                copy.append(all);
            } catch (IOException e) {
                throw input.fault(e);
            }
        }
    }

    /** Gives the sink the records in the head, the last of them cut short. The file is left unread. */
    void sample(LetterSample sink) {
        try {
            open();
            Optional<Installed<SequenceFormat>> format = format();
            if (format.isPresent() && format.get().call(found -> found.statesProtein(headText()))) {
                sink.noteStatedProtein();
            }
            try {
                format.ifPresent(found -> read(found, new ByteArrayInputStream(head), sink));
            } catch (InputException e) {
                if (head.length < HEAD_BYTES) {
                    throw e; // otherwise the cut may be to blame, and the real reading will tell
                }
            }
        } catch (IOException e) {
            throw input.fault(e);
        }
    }

    /** A guess from the size of the file, which is closer once the head has been sampled. */
    long expectedResidues() {
        if (rest != null && head.length < HEAD_BYTES) {
            return head.length;
        }
        OptionalLong size = input.size();
        return size.isEmpty() ? RESIDUES_IN_A_PIPE : size.getAsLong() * (isCompressed() ? COMPRESSION : 1);
    }

    private boolean isCompressed() {
        try (InputStream stored = input.openStored()) {
            return Decoding.isCompressed(new ByteArrayInputStream(stored.readNBytes(16)));
        } catch (IOException e) {
            throw input.fault(e);
        }
    }

    /** Random access for the caller to close, if this is a file whose format offers it. */
    Optional<SequenceIndex> index() throws IOException {
        if (input.size().isEmpty()) {
            return Optional.empty();
        }
        open();
        return format().flatMap(installed -> installed.call(format -> {
            try {
                return format.index(Path.of(input.name()), settings);
            } catch (IOException e) {
                throw input.fault(e);
            }
        }));
    }

    void read(SequenceSink sink) {
        try (InputStream all = whole()) {
            format().ifPresentOrElse(
                            found -> read(found, all, sink),
                            () -> warnings.accept(input.name() + " is empty: it holds no sequences"));
        } catch (IOException e) {
            throw input.fault(e);
        }
    }

    private void read(Installed<SequenceFormat> installed, InputStream bytes, SequenceSink sink) {
        installed.run(format -> {
            try {
                format.read(input.name(), bytes, sink, settings);
            } catch (IOException e) {
                throw input.fault(e);
            } catch (InputException e) {
                throw foreignOr(e);
            }
        });
    }

    /** The format of the head; none for a file that is empty or blank, which holds no records. */
    private Optional<Installed<SequenceFormat>> format() {
        String text = headText();
        if (text.isBlank() && head.length < HEAD_BYTES) {
            return Optional.empty();
        }
        MisplacedMotifs.check(input.name(), text, head.length == HEAD_BYTES, plugins);
        return Optional.of(plugins.formatOf(
                        PluginKind.SEQUENCE_FORMAT, input.name(), format -> format.recognises(text) ? 1 : 0, warnings)
                .orElseThrow(() -> foreignOr(new InputException(
                        Location.of(input.name()),
                        "this is no sequence format that Motifex knows",
                        plugins.choices(PluginKind.SEQUENCE_FORMAT)))));
    }

    /** A foreign file is named only once it has failed, since a plugin may be there to read it. */
    private InputException foreignOr(InputException fault) {
        return ForeignFile.refusal(input.name(), headText()).orElse(fault);
    }

    private String headText() {
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    private InputStream open() throws IOException {
        if (rest == null) {
            storedBytesRead.set(0);
            rest = copy != null ? copy.input() : Decoding.open(new Metered(input.openStored()), threads);
            head = rest.readNBytes(HEAD_BYTES);
        }
        return rest;
    }

    /** Hands over the content from its first byte. The next use opens the file anew. */
    private InputStream whole() throws IOException {
        InputStream opened = open();
        rest = null;
        return new SequenceInputStream(new ByteArrayInputStream(head), opened);
    }

    @Override
    public void close() {
        try {
            if (rest != null) {
                rest.close();
            }
        } catch (IOException e) {
            throw input.fault(e);
        } finally {
            if (copy != null) {
                copy.close();
            }
        }
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream stored) {
            super(stored);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            storedBytesRead.addAndGet(Math.max(0, count));
            return count;
        }
    }
}
