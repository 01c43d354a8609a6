package org.motifex.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * Output to a hidden file, which takes the target's name in one step when it is complete. Where that would change the
 * target's owner or part it from its hard links, or its folder is read-only, the complete file is copied into it.
 */
final class FileOutput extends Output {
    /** The files that are being written. Of two outputs to one file, the later would replace the earlier. */
    private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

    private final Path target;
    private final Path partial;
    private final OutputStream file;
    private final boolean renames;

    private FileOutput(String name, Path target, Path partial, OutputStream file, boolean renames) throws IOException {
        super(name, file);
        this.target = target;
        this.partial = partial;
        this.file = file;
        this.renames = renames;
        CLAIMED.add(target);
    }

    static FileOutput create(String name, Path target) throws IOException {
        for (Path other : CLAIMED) {
            if (other.equals(target) || isSameFile(other, target)) {
                throw new InputException(Location.of(name), "it is named for two outputs", "choose another name");
            }
        }
        Path partial = target.resolveSibling(
                ".motifex-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C
        if (Files.notExists(target)) {
            return new FileOutput(name, target, partial, Files.newOutputStream(partial, CREATE_NEW), true);
        }
        FileChannel.open(target, WRITE).close(); // a read-only file is refused, although its folder would let it go
        boolean renames = makeTwin(target, partial);
        if (!renames) {
            Files.deleteIfExists(partial);
            Path folder = target.resolveSibling(".");
            partial = Files.isWritable(folder)
                    ? Files.createTempFile(folder, ".motifex-", ".part")
                    : Files.createTempFile(".motifex-", ".part");
            partial.toFile().deleteOnExit();
        }
        return new FileOutput(name, target, partial, Files.newOutputStream(partial), renames);
    }

    /** Tries to make a file that can stand in for the target. In Java only a copy carries access control lists over. */
    private static boolean makeTwin(Path target, Path twin) {
        String identity = "unix:uid,gid,mode,dev,nlink";
        try {
            Files.copy(target, twin, StandardCopyOption.COPY_ATTRIBUTES);
            return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
                    || Files.readAttributes(target, identity).equals(Files.readAttributes(twin, identity));
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    void publish() throws IOException {
        file.close();
        if (renames) {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        CompletableFuture<Boolean> copied = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(copied::join)); // Ctrl-C waits for the copy
        try (FileChannel from = FileChannel.open(partial);
                FileChannel to = FileChannel.open(target, WRITE)) {
            long oldSize = to.size();
            try { // The part that needs more room goes first, so that a full disk leaves the old content.
                copy(from, to, oldSize, from.size());
            } catch (IOException e) {
                to.truncate(oldSize);
                throw e;
            }
            copy(from, to, 0, Math.min(oldSize, from.size()));
            to.truncate(from.size());
        } finally {
            copied.complete(true);
        }
    }

    private static void copy(FileChannel from, FileChannel to, long start, long end) throws IOException {
        long position = start;
        while (position < end) {
            position += from.transferTo(position, end - position, to.position(position));
        }
    }

    @Override
    public void close() {
        CLAIMED.remove(target);
        try {
            file.close();
            Files.deleteIfExists(partial);
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
