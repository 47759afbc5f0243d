package org.talweg.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A server on loopback and a file, neither of which a reader of XML may open. */
public final class ExternalEntities implements AutoCloseable {
    /** What the file holds. */
    public static final String SECRET = "7654321";

    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final AtomicInteger visits = new AtomicInteger();
    private final Path file;

    public ExternalEntities(Path folder) throws IOException {
        file = Files.writeString(folder.resolve("secret.txt"), SECRET);
        Thread.ofPlatform().daemon().start(this::serve);
    }

    /** A visit is counted before it is answered, so it shows by the time that the visitor goes on. */
    private void serve() {
        while (!server.isClosed()) {
            try {
                Socket visitor = server.accept();
                visits.incrementAndGet();
                visitor.close();
            } catch (IOException closed) {
                return;
            }
        }
    }

    public List<String> addresses() {
        return List.of(
                "http://127.0.0.1:" + server.getLocalPort() + "/a.ecore",
                file.toUri().toString());
    }

    public int visits() {
        return visits.get();
    }

    /** Each makes the entity {@code &e;} depend on the target: directly, by a DTD and by a parameter entity. */
    public static List<String> doctypes(String root, String target) {
        return Stream.of("[<!ENTITY e SYSTEM '@'>]", "SYSTEM '@'", "PUBLIC 'a' '@'", "[<!ENTITY % p SYSTEM '@'>%p;]")
                .map(form -> "<!DOCTYPE " + root + " " + form.replace("@", target) + ">")
                .toList();
    }

    public static String include(String target) {
        return "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' parse='text' href='" + target + "'/>";
    }

    public static String schemaHints(String target) {
        return "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" + target
                + "' xsi:schemaLocation='urn:talweg:experiment:1 " + target + " urn:other " + target + "'";
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
