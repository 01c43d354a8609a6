package org.motifex.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The compression that the name of an output asks for. */
public final class Compression {
    private static final Set<String> WRITTEN = Set.of("gz", "gzip", "bz2", "xz");
    private static final Set<String> REFUSED =
            Set.of("bgz", "bgzf", "zst", "zstd", "lz4", "lz", "lzma", "lzo", "br", "sz", "z", "zip", "7z", "tgz");

    private Compression() {}

    /** Whether an output of this name is compressed. */
    public static boolean isAskedBy(String name) {
        return WRITTEN.contains(ending(name));
    }

    /** The ending that tells a file's format, in lower case: bed for hits.bed and for hits.bed.gz. */
    public static String formatEnding(String name) {
        return ending(isAskedBy(name) ? name.substring(0, name.lastIndexOf('.')) : name);
    }

    private static String ending(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    static void check(String name) {
        if (REFUSED.contains(ending(name))) {
            throw new InputException(
                    Location.of(name),
                    "Motifex does not write ." + ending(name) + " files",
                    "use .gz, .bz2 or .xz, or pipe the results to a compressor");
        }
    }

    static OutputStream apply(String name, OutputStream stored) throws IOException {
        return isAskedBy(name) ? Compressors.open(ending(name), stored) : stored;
    }

    /** A class of its own, so that plain output loads no compressor. */
    private static final class Compressors {
        static OutputStream open(String ending, OutputStream stored) throws IOException {
            return switch (ending) {
                case "bz2" -> new BZip2CompressorOutputStream(new BufferedOutputStream(stored));
                case "xz" -> new XZOutputStream(stored, new LZMA2Options(2)); // higher levels need a large heap
                default -> new GZIPOutputStream(stored, 1 << 16);
            };
        }
    }
}
