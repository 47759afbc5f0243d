package org.talweg.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.Permissions;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads the framework's jar, and is the parent of every bundle's loader. Unlike the JDK's loaders it takes no notice of
 * the jar's signature, as Equinox takes none of the bundles': a signed class is slow to check and cannot be archived.
 */
@NonNullByDefault({})
final class FrameworkLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final ProtectionDomain domain;

    FrameworkLoader(Path file) throws IOException {
        super("framework", getPlatformClassLoader());
        jar = new ZipFile(file.toFile());
        domain = new ProtectionDomain(new CodeSource(file.toUri().toURL(), (CodeSigner[]) null), new Permissions());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.startsWith(VectorModule.NAME)) {
            return VectorModule.load(name);
        }
        ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream content = jar.getInputStream(entry)) {
            byte[] bytes = content.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected URL findResource(String name) {
        List<URL> found = Collections.list(findResources(name));
        return found.isEmpty() ? null : found.getFirst();
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return Collections.enumeration(
                    entry == null
                            ? List.of()
                            : List.of(URL.of(new URI("framework", "", "/".concat(name), null), new Resource(entry))));
        } catch (URISyntaxException | MalformedURLException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** Opens one entry of the jar. */
    private final class Resource extends URLStreamHandler {
        private final ZipEntry entry;

        Resource(ZipEntry entry) {
            this.entry = entry;
        }

        @Override
        protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
                @Override
                public void connect() {
                    connected = true;
                }

                @Override
                public InputStream getInputStream() throws IOException {
                    return jar.getInputStream(entry);
                }
            };
        }
    }
}
