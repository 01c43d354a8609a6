package org.motifex.api.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.Plugin;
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
 * The one list of the kinds of plugin, which {@link Command#uses} and {@link CommandContext#plugins} take. The host
 * loads and lists what stands here, and the contract tests check it.
 */
public final class PluginKinds {
    private static final Map<Class<? extends Plugin>, String> NAMES = new LinkedHashMap<>();

    static {
        NAMES.put(MotifClass.class, "motif-class");
        NAMES.put(SignificanceMethod.class, "method");
        NAMES.put(SearchEngine.class, "engine");
        NAMES.put(RegexEngine.class, "regex-engine");
        NAMES.put(DiscoveryMethod.class, "discovery-method");
        NAMES.put(MotifFormat.class, "motif-format");
        NAMES.put(SequenceFormat.class, "sequence-format");
        NAMES.put(HitWriter.class, "hit-writer");
        NAMES.put(GraphicsDevice.class, "device");
        NAMES.put(Command.class, "command");
    }

    private PluginKinds() {}

    /** Every service interface, in the order of listings. */
    public static List<Class<? extends Plugin>> all() {
        return List.copyOf(NAMES.keySet());
    }

    /**
     * What listings and the configuration call a kind, such as {@code motif-class}.
     *
     * @throws IllegalArgumentException if the interface is not one of {@link #all}
     */
    public static String nameOf(Class<? extends Plugin> service) {
        String name = NAMES.get(service);
        if (name == null) {
            throw new IllegalArgumentException(service.getName() + " is not a kind of plugin");
        }
        return name;
    }
}
