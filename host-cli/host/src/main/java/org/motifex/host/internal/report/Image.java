package org.motifex.host.internal.report;

import java.util.Base64;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.host.internal.plugin.Installed;

/**
 * A picture inside a page. It is an image and not inline SVG, so whatever a device writes can neither run nor clash
 * with the page, and a browser decodes only the ones that are in view.
 *
 * @param title what it shows, for a reader who cannot see it
 * @param base64 its SVG document
 */
public record Image(String title, String base64) {

    /** Draws a picture on a device that writes SVG. */
    static Image of(Picture picture, Installed<GraphicsDevice> device) {
        byte[] svg = device.call(plugin -> plugin.render(picture, false));
        return new Image(picture.title(), Base64.getEncoder().encodeToString(svg));
    }

    Html html() {
        return Html.of(
                "<img alt=\"%s\" loading=\"lazy\" src=\"data:image/svg+xml;base64,%s\">", title, new Html(base64));
    }
}
