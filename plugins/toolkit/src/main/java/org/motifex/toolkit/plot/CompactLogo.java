package org.motifex.toolkit.plot;

import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Picture;

/** A logo for a row of a table: no axes or text, few points, and letters of one width unless the motif is too wide. */
public record CompactLogo(Profile profile) implements Picture {
    private static final int LEAST_POSITIONS = 20;

    @Override
    public String title() {
        return "Logo of " + profile.label();
    }

    @Override
    public double aspect() {
        return 0.15;
    }

    @Override
    public void draw(Canvas canvas) {
        Axis x = new Axis("", 0.5, Math.max(LEAST_POSITIONS, profile.width()) + 0.5, Axis.Scale.COUNT);
        Axis y = new Axis("", 0, profile.ceiling(), Axis.Scale.LINEAR);
        Frame frame = new Frame(
                canvas, x, y, 0, 0, canvas.geometry().width(), canvas.geometry().height());
        for (int position = 0; position < profile.width(); position++) {
            Lettering.COARSE.stack(profile, position, frame);
        }
    }
}
