package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link in the Markdown leads to a file and, if it names one, to a heading of that file. */
public class DocumentedLinksTest {
    private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```|^ {4}[^\\n]*|`[^`\\n]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @Test
    void relativeLinksResolve() throws IOException {
        List<Path> pages = DocumentedCodeTest.files(".md");
        List<String> dead = new ArrayList<>();
        for (Path page : pages) {
            dead.addAll(deadLinks(page));
        }

        assertThat(pages).isNotEmpty();
        assertThat(dead).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsDeadButCodeAndWebAddressesAreNot(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"),
                "# The `A` page\n[1](a.md#the-a-page) [2](b.md) [3](#other) `[ST](2)` " + "[4](https://example.org)\n");

        assertThat(deadLinks(page)).containsExactly(page + ": ](b.md)", page + ": ](#other)");
    }

    public static List<String> deadLinks(Path page) throws IOException {
        String prose = CODE.matcher(Files.readString(page)).replaceAll("");
        List<String> dead = new ArrayList<>();
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            String anchor = link.group(2);
            if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
                dead.add(page + ": " + link.group());
            }
        }
        return dead;
    }

    /** The anchors that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }
}
