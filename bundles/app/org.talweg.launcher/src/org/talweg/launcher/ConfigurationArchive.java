package org.talweg.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A folder's content as one zip file, with a stamp that says what it was made for. One file can be replaced atomically
 * while others read it, and its checksums show any damage.
 */
record ConfigurationArchive(Path file) {
    void save(Path folder, String stamp) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
                Stream<Path> paths = Files.walk(folder)) {
            zip.setComment(stamp);
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(path).toString()));
                Files.copy(path, zip);
            }
        }
    }

    /** Fills the folder if the stamp fits and all is sound. Otherwise there is no folder afterwards. */
    boolean restore(Path folder, String stamp) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (!stamp.equals(zip.getComment())) {
                return false;
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] bytes = zip.getInputStream(entry).readAllBytes();
                CRC32 sum = new CRC32();
                sum.update(bytes);
                Path target = folder.resolve(entry.getName()).normalize();
                if (sum.getValue() != entry.getCrc() || !target.startsWith(folder)) {
                    throw new ZipException(entry.getName());
                }
                Files.createDirectories(target.getParent());
                Files.write(target, bytes);
            }
            return true;
        } catch (IOException e) {
            ProcessFolder.delete(folder);
            return false;
        }
    }
}
