package org.motifex.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;

/**
 * A device that lists what a picture means to show on a 4010's screen, by walking along each line in small steps. It
 * writes {@code ink X Y} for each lit place and {@code label X Y TEXT} for each text, and clips nothing.
 */
public final class TracingDevice implements GraphicsDevice, Canvas {
    private final List<String> trace = new ArrayList<>();

    /** Puts this device in a plugin folder, so that other tests do not see it. */
    public static void install(Path folder) throws IOException {
        String name = TracingDevice.class.getName();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("tracing.jar")));
                InputStream code =
                        Objects.requireNonNull(TracingDevice.class.getResourceAsStream("TracingDevice.class"))) {
            jar.putNextEntry(new JarEntry(name.replace('.', '/') + ".class"));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + GraphicsDevice.class.getName()));
            jar.write(name.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public String name() {
        return "tracing";
    }

    @Override
    public String description() {
        return "What a picture means to show.";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public byte[] render(Picture picture, boolean toTerminal) {
        TracingDevice canvas = new TracingDevice();
        picture.draw(canvas);
        return String.join("\n", canvas.trace).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Geometry geometry() {
        return new Geometry(1023, 779, 14, 22, false);
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        double travelled = 0;
        for (int index = 1; index < points.size() && pen.ink() != Ink.PALE; index++) {
            Point from = points.get(index - 1);
            double dx = points.get(index).x() - from.x();
            double dy = points.get(index).y() - from.y();
            double length = Math.hypot(dx, dy);
            int steps = 1 + (int) (2 * length);
            for (int step = 0; step <= steps; step++) {
                // A dash that would begin at the very end has no length.
                if (isDown(pen.dashes(), travelled + length * Math.min(1 - 1e-9, (double) step / steps))) {
                    trace.add("ink " + place(from.x() + dx * step / steps, from.y() + dy * step / steps));
                }
            }
            travelled += length;
        }
    }

    @Override
    public void fill(List<Point> corners, Ink ink) {
        line(corners, Pen.of(ink));
        line(List.of(corners.get(corners.size() - 1), corners.get(0)), Pen.of(ink));
    }

    @Override
    public void text(String text, Point at, Alignment alignment, Ink ink) {
        int halfCells = alignment == Alignment.LEFT ? 0 : alignment == Alignment.CENTRE ? 1 : 2;
        if (ink != Ink.PALE && !text.isEmpty()) {
            trace.add("label " + place(at.x() - 7.0 * halfCells * text.length(), at.y() + 6) + " " + text);
        }
    }

    private static boolean isDown(List<Integer> dashes, double distance) {
        int dash = 0;
        for (double left = distance; !dashes.isEmpty() && left >= dashes.get(dash); dash = (dash + 1) % dashes.size()) {
            left -= dashes.get(dash);
        }
        return dash % 2 == 0;
    }

    private static String place(double x, double y) {
        return Math.round(x) + " " + Math.round(y);
    }
}
