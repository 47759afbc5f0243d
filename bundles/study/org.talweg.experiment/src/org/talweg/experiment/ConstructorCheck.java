package org.talweg.experiment;

import java.util.Optional;
import org.talweg.catalog.BrokenExtensionException;
import org.talweg.core.InputException;
import org.talweg.core.ParameterException;
import org.talweg.model.Configuration;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ParameterValue;

/** Creates a solver or problem once ahead of the runs, since only its constructor knows which values fit together. */
final class ConstructorCheck {
    private ConstructorCheck() {}

    /** False if the values are refused. A broken extension is only a warning, since the other runs can go on. */
    static boolean accepts(Findings findings, Configuration configuration, Runnable create) {
        try {
            create.run();
        } catch (BrokenExtensionException e) {
            findings.warning(configuration, Literals.CONFIGURATION__ID, e.getMessage() + "; its runs will fail");
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            rejectedParameter(configuration, e)
                    .ifPresentOrElse(
                            value -> findings.error(value, Literals.PARAMETER_VALUE__VALUE, message),
                            () -> findings.error(configuration, Literals.CONFIGURATION__PARAMETERS, message));
            return false;
        }
        return true;
    }

    /** The parameter that the constructor rejected, if it named one. */
    private static Optional<ParameterValue> rejectedParameter(Configuration configuration, InputException refusal) {
        return refusal.getCause() instanceof ParameterException fault
                ? configuration.getParameters().stream()
                        .filter(value -> Configurations.given(value.getName()).equals(Optional.of(fault.parameter())))
                        .findFirst()
                : Optional.empty();
    }
}
