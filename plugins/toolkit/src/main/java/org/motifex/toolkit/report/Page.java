package org.motifex.toolkit.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.motifex.api.command.Report;
import org.motifex.api.graphics.Picture;

/** One report. It holds its own style, script and pictures, and its policy forbids a browser to fetch anything. */
public final class Page implements Report {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="%s">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <style>%s</style>
            </head>
            <body>
            <header><h1>%s</h1><nav>%s</nav></header>
            <main>
            <pre>%s</pre>
            <dl>%s</dl>
            %s</main>
            <script>%s</script>
            </body>
            </html>
            """;

    private final String title;
    private final String command;
    private final Optional<Function<Picture, byte[]>> svg;
    private final List<Html> facts = new ArrayList<>();
    private final List<Html> links = new ArrayList<>();
    private final List<Html> sections = new ArrayList<>();

    /** An empty page for a command line. With no way to draw SVG, it has no pictures. */
    public Page(String title, String command, Optional<Function<Picture, byte[]>> svg) {
        this.svg = svg;
        this.title = title;
        this.command = command;
    }

    @Override
    public void fact(String label, String value) {
        facts.add(Html.of("<dt>%s</dt><dd>%s</dd>\n", label, value));
    }

    @Override
    public void figures(String heading, List<? extends Picture> pictures) {
        if (!pictures.isEmpty() && svg.isPresent()) {
            Html figures = Html.join(pictures.stream()
                    .map(picture ->
                            Html.of("<figure>%s</figure>\n", image(picture).orElseThrow())));
            section(heading, Html.of("<div class=\"figures\">\n%s</div>\n", figures));
        }
    }

    @Override
    public void table(
            String heading, String note, List<String> header, List<List<String>> rows, List<Optional<Picture>> logos) {
        section(
                heading,
                Html.of("<p>%s</p>\n%s", note, listing(header, rows, logos).html(heading)));
    }

    @Override
    public void ranking(
            String heading,
            String note,
            List<String> header,
            List<List<List<String>>> groups,
            List<Optional<Picture>> logos,
            Picture beside) {
        Html table = listing(header, groups.stream().flatMap(List::stream).toList(), logos)
                .folded(heading, groups.stream().map(List::size).toList());
        Html figure = image(new Enlarged(beside))
                .map(image -> Html.of("<figure>%s</figure>\n", image))
                .orElse(Html.EMPTY);
        section(heading, Html.of("<p>%s</p>\n<div class=\"beside\">\n%s%s</div>\n", note, table, figure));
    }

    private Listing listing(List<String> header, List<List<String>> rows, List<Optional<Picture>> logos) {
        return new Listing(
                header,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> new Listing.Row(
                                rows.get(row),
                                logos.isEmpty()
                                        ? Optional.empty()
                                        : logos.get(row).flatMap(this::image)))
                        .toList());
    }

    /**
     * A picture is an image and not inline SVG, so whatever a device writes can neither run nor clash with the page,
     * and a browser decodes only the ones that are in view.
     */
    private Optional<Html> image(Picture picture) {
        return svg.map(device -> Html.of(
                "<img alt=\"%s\" loading=\"lazy\" src=\"data:image/svg+xml;base64,%s\">",
                picture.title(), new Html(Base64.getEncoder().encodeToString(device.apply(picture)))));
    }

    private void section(String heading, Html content) {
        String id = heading.toLowerCase(Locale.ROOT).replace(' ', '-');
        links.add(Html.of("<a href=\"#%s\">%s</a>", id, heading));
        sections.add(Html.of("<section id=\"%s\">\n<h2>%s</h2>\n%s</section>\n", id, heading, content));
    }

    /** The whole document. */
    public String render() {
        Html style = resource("report.css");
        Html script = resource("report.js");
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style) + "; script-src " + hash(script);
        return Html.of(
                        TEMPLATE,
                        policy,
                        title,
                        style,
                        title,
                        Html.join(links.stream()),
                        command,
                        Html.join(facts.stream()),
                        Html.join(sections.stream()),
                        script)
                .markup();
    }

    /** A browser hashes the text after it has dropped carriage returns, which a checkout may have added. */
    private static Html resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new Html("\n" + new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(Html source) {
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(source.markup().getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
