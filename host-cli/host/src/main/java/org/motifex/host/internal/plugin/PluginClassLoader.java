package org.motifex.host.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Plugin;

/**
 * Loads one plugin jar, or one folder of jars. It sees the JDK, its own jars, and of the host only the API, BioJava and
 * slf4j. Those always come from the host, so that both sides mean the same classes even if the jar bundles a copy.
 */
final class PluginClassLoader extends URLClassLoader {
    static final String API = "org.motifex.api.";

    private static final String[] SHARED = {API, "org.biojava.nbio.core.", "org.slf4j."};

    /** A loader is named after its jar, because every frame of a stack trace carries its loader's name. */
    private static final String NAME_PREFIX = "plugin ";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(PluginJars jars) {
        super(NAME_PREFIX + jars.path(), urls(jars.jars()), ClassLoader.getPlatformClassLoader());
    }

    private static URL[] urls(List<Path> jars) {
        URL[] urls = new URL[jars.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
        return urls;
    }

    /** The jar or folder that a class came from, whether in a plugin folder or on the class path. */
    static String jarOf(Class<?> type) {
        if (type.getClassLoader() instanceof PluginClassLoader loader) {
            return loader.getName().substring(NAME_PREFIX.length());
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? "class path" : source.getLocation().getPath();
    }

    /** The jar or folder whose code a frame ran, if it lies in a plugin folder. */
    static Optional<String> jarOf(StackTraceElement frame) {
        return Optional.ofNullable(frame.getClassLoaderName())
                .filter(name -> name.startsWith(NAME_PREFIX))
                .map(name -> name.substring(NAME_PREFIX.length()));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        for (String prefix : SHARED) {
            if (name.startsWith(prefix)) {
                return Class.forName(name, false, Plugin.class.getClassLoader());
            }
        }
        return super.loadClass(name, resolve);
    }

    /** The JDK provides no plugins, and asking it would open each of its modules. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.startsWith(JarIndex.SERVICES + API) ? findResources(name) : super.getResources(name);
    }
}
