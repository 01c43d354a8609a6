package org.motifex.host.internal.sequence;

import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.TextFile;
import org.motifex.files.ForeignFile;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/**
 * Notices a motif file that was given as sequences. That cannot wait for a reader to fail: residues may be numbered, so
 * a matrix under a {@code >} line passes for an empty FASTA record.
 */
final class MisplacedMotifs {
    private MisplacedMotifs() {}

    /**
     * Refuses a file whose head reads as motifs, unless it is only letters, which serve as either.
     *
     * @param cut whether the file goes on after the head
     */
    static void check(String file, String head, boolean cut, PluginCatalog plugins) {
        if (!mayBeMotifs(head.stripLeading())) {
            return;
        }
        TextFile text = TextFile.of(file, cut ? wholeEntries(head) : head);
        if (plugins.all(PluginKind.MOTIF_FORMAT).stream()
                .anyMatch(installed -> installed.call(format -> reads(format, text)))) {
            throw new InputException(
                    Location.of(file), "this is a motif file", "give it after -m, and the sequences last");
        }
        if (head.startsWith(">")) {
            ForeignFile.refusal(text).ifPresent(refusal -> {
                throw refusal;
            });
        }
    }

    private static boolean mayBeMotifs(String head) {
        String start = head.substring(0, Math.min(head.length(), 2000));
        if (!start.startsWith(">")) {
            return !start.startsWith("LOCUS ") && start.chars().anyMatch(Character::isDigit);
        }
        String row = start.lines().skip(1).findFirst().orElse("");
        return row.chars().filter(Character::isDigit).count()
                > row.chars().filter(Character::isLetter).count();
    }

    private static String wholeEntries(String head) {
        int end =
                Math.max(head.lastIndexOf("\n//") + 3, Math.max(head.lastIndexOf("\n>"), head.lastIndexOf("\nMOTIF")));
        return end > 2 ? head.substring(0, end) : head;
    }

    private static boolean reads(MotifFormat format, TextFile text) {
        try {
            return format.recognises(text) != MotifFormat.Recognition.NO
                    && !format.read(text, note -> {}).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }
}
