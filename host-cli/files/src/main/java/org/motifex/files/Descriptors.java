package org.motifex.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * The file descriptors of the process, by the numbers that its caller knows. The launcher moves standard output to a
 * spare one, so that whatever the JVM itself prints goes to standard error.
 */
public final class Descriptors {

    private Descriptors() {}

    /** The descriptor that a path such as /dev/fd/3 names, once the links in its folder are resolved. */
    static OptionalInt named(Path path) {
        String name = path.toString();
        return name.contains("/fd/")
                        && name.matches("/(dev|proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?)/fd/\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(name.substring(name.lastIndexOf('/') + 1)))
                : OptionalInt.empty();
    }

    /** A path that leads to the file behind a descriptor. */
    public static Path path(int number) {
        return Path.of("/dev/fd", Integer.toString(actual(number)));
    }

    /** Writes through the descriptor itself. Opening its path again would not share its position with the shell. */
    public static OutputStream open(int number) {
        if (actual(number) == 1) {
            return new FileOutputStream(FileDescriptor.out);
        }
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd"); // the jar's manifest opens java.io
            field.setAccessible(true);
            field.setInt(descriptor, actual(number));
            return new FileOutputStream(descriptor);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JVM does not number its file descriptors", e);
        }
    }

    private static int actual(int number) {
        int moved = Integer.getInteger("motifex.stdout.descriptor", 1);
        return number == 1 ? moved : number == moved ? Integer.MAX_VALUE : number; // the caller left that one closed
    }
}
