package org.talweg.testing;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/** Carries out {@link NeedsData}. */
final class DataSetCondition implements ExecutionCondition {
    /** The data sets that the running test and its class have declared. Tests run one at a time. */
    private static final List<DataSet> DECLARED = new CopyOnWriteArrayList<>();

    static boolean isDeclared(DataSet data) {
        return DECLARED.contains(data);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        Optional<NeedsData> need = context.getElement().map(element -> element.getAnnotation(NeedsData.class));
        if (need.isEmpty()) {
            return ConditionEvaluationResult.enabled("declares no data set of its own");
        }
        DataSet data = need.get().value();
        if (!Files.isDirectory(data.location())) {
            if ("true".equals(System.getenv("CI"))) {
                throw new IllegalStateException(
                        data.absenceMessage() + ", and with CI=true no test may be skipped for that");
            }
            return ConditionEvaluationResult.disabled(data.absenceMessage());
        }
        // This is the only callback that precedes the argument sources. JUnit closes the value when the context ends.
        DECLARED.add(data);
        AutoCloseable withdrawal = () -> DECLARED.remove(data);
        context.getStore(Namespace.create(DataSetCondition.class)).put(data, withdrawal);
        return ConditionEvaluationResult.enabled("found " + data.location());
    }
}
