package org.talweg.catalog;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.talweg.core.InputException;
import org.talweg.core.InputFile;
import org.talweg.core.Parameters;

/**
 * A problem's file. Each question about it is answered from its present content.
 *
 * @param problem the declared problem that reads it
 * @param path where it is
 */
record ProblemFile(Entry problem, Path path) {
    /** The name of the parameter that gives the file. */
    String parameter() {
        return problem.content().orElseThrow().name();
    }

    FileSurvey survey() {
        Part part = new Part(
                problem, new Spec(problem.id(), Map.of()), Parameters.NONE.with(parameter(), InputFile.of(path)));
        return part.create(FileSurvey.class, "survey", "");
    }

    /** Nothing if the file cannot be used. */
    <T> Optional<T> ask(Function<FileSurvey, T> question) {
        try {
            return Optional.of(question.apply(survey()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Optional<String> refusal() {
        try {
            survey().dimension();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    void addFacts(Map<String, String> facts) {
        facts.put("File", path.toString());
        ask(FileSurvey::classification)
                .filter(code -> !code.isEmpty())
                .ifPresent(code -> facts.put("Classification", code));
        refusal().ifPresent(reason -> facts.put("Refused", reason));
        ask(Sizes::of)
                .ifPresent(sizes -> facts.put("Variables", sizes.standard() + (sizes.isFixed() ? "" : " by default")));
        ask(FileSurvey::offeredSizes)
                .filter(sizes -> !sizes.isEmpty())
                .ifPresent(sizes -> facts.put("Sizes offered", String.join(", ", sizes)));
    }
}
