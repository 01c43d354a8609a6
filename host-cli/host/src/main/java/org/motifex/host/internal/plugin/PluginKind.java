package org.motifex.host.internal.plugin;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.PluginKinds;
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
 * One of the service interfaces that {@link PluginKinds} lists. The constants are short names for those that the host
 * calls itself.
 *
 * @param name what listings and messages call it
 */
public record PluginKind<P extends Plugin>(String name, Class<P> service) {
    public static final PluginKind<MotifClass> MOTIF_CLASS = of(MotifClass.class);
    public static final PluginKind<SignificanceMethod> METHOD = of(SignificanceMethod.class);
    public static final PluginKind<SearchEngine> ENGINE = of(SearchEngine.class);
    public static final PluginKind<RegexEngine> REGEX_ENGINE = of(RegexEngine.class);
    public static final PluginKind<DiscoveryMethod> DISCOVERY = of(DiscoveryMethod.class);
    public static final PluginKind<MotifFormat> MOTIF_FORMAT = of(MotifFormat.class);
    public static final PluginKind<SequenceFormat> SEQUENCE_FORMAT = of(SequenceFormat.class);
    public static final PluginKind<HitWriter> HIT_WRITER = of(HitWriter.class);
    public static final PluginKind<GraphicsDevice> DEVICE = of(GraphicsDevice.class);
    public static final PluginKind<Command> COMMAND = of(Command.class);

    /** Every kind, in the order of listings. */
    public static final List<PluginKind<?>> ALL =
            PluginKinds.all().stream().<PluginKind<?>>map(PluginKind::of).toList();

    /** The kind of a service interface. */
    public static <P extends Plugin> PluginKind<P> of(Class<P> service) {
        return new PluginKind<>(PluginKinds.nameOf(service), service);
    }

    /** The name as it stands in a sentence. */
    @Override
    public String toString() {
        return name.replace('-', ' ');
    }
}
