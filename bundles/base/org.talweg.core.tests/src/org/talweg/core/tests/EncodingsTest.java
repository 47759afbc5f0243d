package org.talweg.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.Encodings;
import org.talweg.core.LineReader;

class EncodingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkNamesTheEncoding(String name, @TempDir Path folder) throws IOException {
        Charset charset = Charset.forName(name);
        byte[] bytes = "\uFEFFGröße\r\n2".getBytes(charset);
        assertEquals(Optional.of(charset), Encodings.shownBy(bytes));
        try (LineReader lines = new LineReader(Files.write(folder.resolve("text"), bytes))) {
            assertEquals(Optional.of("Größe"), lines.next());
            assertEquals(Optional.of("2"), lines.next());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "x,y\n1,2", "* Задача Розенброка", "год,y\n1990,2\n1991,3"})
    void unmarkedUtf16ShowsByItsZeros(String text) {
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertEquals(Optional.of(charset), Encodings.shownBy(text.getBytes(charset)));
        }
        assertEquals(Optional.empty(), Encodings.shownBy(text.getBytes(StandardCharsets.UTF_8)));
    }
}
