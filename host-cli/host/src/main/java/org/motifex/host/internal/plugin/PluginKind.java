package org.motifex.host.internal.plugin;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.search.RegexEngine;
import org.motifex.api.search.SearchEngine;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.sequence.SequenceFormat;

/**
 * One of the service interfaces.
 *
 * @param name what listings and messages call it
 */
public record PluginKind<P extends Plugin>(String name, Class<P> service) {
    public static final PluginKind<MotifClass> MOTIF_CLASS = new PluginKind<>("motif-class", MotifClass.class);
    public static final PluginKind<SignificanceMethod> METHOD = new PluginKind<>("method", SignificanceMethod.class);
    public static final PluginKind<SearchEngine> ENGINE = new PluginKind<>("engine", SearchEngine.class);
    public static final PluginKind<RegexEngine> REGEX_ENGINE = new PluginKind<>("regex-engine", RegexEngine.class);
    public static final PluginKind<DiscoveryMethod> DISCOVERY =
            new PluginKind<>("discovery-method", DiscoveryMethod.class);
    public static final PluginKind<MotifFormat> MOTIF_FORMAT = new PluginKind<>("motif-format", MotifFormat.class);
    public static final PluginKind<SequenceFormat> SEQUENCE_FORMAT =
            new PluginKind<>("sequence-format", SequenceFormat.class);
    public static final PluginKind<HitWriter> HIT_WRITER = new PluginKind<>("hit-writer", HitWriter.class);

    public static final PluginKind<GraphicsDevice> DEVICE = new PluginKind<>("device", GraphicsDevice.class);
    public static final PluginKind<Command> COMMAND = new PluginKind<>("command", Command.class);

    /** Every kind, in the order of listings. */
    public static final List<PluginKind<?>> ALL = List.of(
            MOTIF_CLASS,
            METHOD,
            ENGINE,
            REGEX_ENGINE,
            DISCOVERY,
            MOTIF_FORMAT,
            SEQUENCE_FORMAT,
            HIT_WRITER,
            DEVICE,
            COMMAND);

    /** The kind of a service interface. */
    @SuppressWarnings("unchecked") // its service is that very class
    public static <P extends Plugin> PluginKind<P> of(Class<P> service) {
        for (PluginKind<?> kind : ALL) {
            if (kind.service() == service) {
                return (PluginKind<P>) kind;
            }
        }
        throw new IllegalArgumentException(service.getName() + " is no kind of plugin");
    }

    /** The name as it stands in a sentence. */
    @Override
    public String toString() {
        return name.replace('-', ' ');
    }
}
