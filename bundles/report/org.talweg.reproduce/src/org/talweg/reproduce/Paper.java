package org.talweg.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.talweg.catalog.Publication;
import org.talweg.core.InputException;
import org.talweg.experiment.ExperimentFiles;
import org.talweg.model.Experiment;

/**
 * A paper that can be rerun.
 *
 * @param id such as {@code buckley-1978}
 * @param publication its title and citation
 * @param study its experiments and claims
 */
public record Paper(String id, Publication publication, Study study) {
    /** One of its experiments, as shipped. */
    public Experiment experiment(String name) {
        String file = name + ExperimentFiles.EXTENSION;
        return ExperimentFiles.read(
                id + "/" + file, bytesOf(file).orElseThrow(() -> new InputException(id + " has no " + file)));
    }

    /** The rows of its tables; none if it prints no figures. */
    public List<PublishedRow> published() {
        return bytesOf("published.csv")
                .map(bytes -> PublishedRow.parse(id + "/published.csv", new String(bytes, StandardCharsets.UTF_8)))
                .orElse(List.of());
    }

    private Optional<byte[]> bytesOf(String file) {
        try (InputStream stream = study.getClass().getResourceAsStream(id + "/" + file)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new InputException("cannot read " + id + "/" + file + ": " + e.getMessage(), e);
        }
    }
}
