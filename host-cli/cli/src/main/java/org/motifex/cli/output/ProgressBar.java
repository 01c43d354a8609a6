package org.motifex.cli.output;

import java.io.PrintStream;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** One line on the terminal that is redrawn while work goes on and erased afterwards. Quick work never shows it. */
final class ProgressBar implements AutoCloseable {
    private static final int CELLS = 30;
    private static final long REDRAW_MILLIS = 250;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream screen;
    private final Supplier<String> line;
    private boolean drawn;
    private boolean closed;

    /** Shows a fraction from 0 to 1, unless that is NaN, and a note. */
    ProgressBar(PrintStream screen, DoubleSupplier fraction, Supplier<String> note) {
        this.screen = screen;
        this.line = () -> render(fraction.getAsDouble(), note.get());
        Thread painter = new Thread(this::paint, "motifex-progress");
        painter.setDaemon(true);
        painter.start();
    }

    static String render(double done, String note) {
        if (Double.isNaN(done)) {
            return note;
        }
        double fraction = Math.min(1, done);
        int full = (int) (fraction * CELLS);
        return "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + (int) (100 * fraction) + "%  " + note;
    }

    private synchronized void paint() {
        try {
            while (!closed) {
                wait(REDRAW_MILLIS);
                if (!closed) {
                    screen.print(ERASE_LINE + line.get());
                    screen.flush();
                    drawn = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
    }

    /** Clears the line until the next redrawing. */
    synchronized void erase() {
        if (drawn) {
            drawn = false;
            screen.print(ERASE_LINE);
            screen.flush();
        }
    }
}
