package org.talweg.catalog;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.talweg.core.InputException;

/** Asks an entry's {@link Availability} once. */
final class AvailabilityCheck {
    private final FutureTask<Optional<String>> answer;
    private volatile boolean inBackground;

    AvailabilityCheck(Entry entry) {
        answer = new FutureTask<>(() -> Part.ofConstants(entry)
                .create(Availability.class, "availability", "")
                .obstacle());
    }

    /** Makes {@link #obstacle} answer at once from now on. The returned supplier carries out the check. */
    Supplier<Optional<String>> defer() {
        inBackground = true;
        return this::await;
    }

    Optional<String> obstacle() {
        return inBackground && !answer.isDone() ? Optional.empty() : await();
    }

    private Optional<String> await() {
        answer.run();
        try {
            return answer.get();
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            return Optional.of(
                    cause instanceof InputException ? String.valueOf(cause.getMessage()) : "its check threw " + cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
