package org.talweg.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal, of texts and bytes that are added one after another. */
public final class Digest {
    private final MessageDigest hash;

    /** Of nothing yet. */
    public Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Adds a text as UTF-8. */
    public Digest add(String text) {
        hash.update(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Adds the rest of a stream, and closes it. */
    public Digest add(InputStream content) throws IOException {
        try (DigestInputStream stream = new DigestInputStream(content, hash)) {
            stream.transferTo(OutputStream.nullOutputStream());
        }
        return this;
    }

    /** The digest of what was added. It then begins anew. */
    public String finish() {
        return HexFormat.of().formatHex(hash.digest());
    }
}
