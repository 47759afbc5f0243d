package org.talweg.checker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.talweg.catalog.BrokenExtensionException;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;

/** Makes the checks of one subject in turn, on another thread, and gives up on code that does not come back. */
final class CheckRunner {
    private static final long POLL_MILLISECONDS = 50;
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final List<Check> checks;
    private final ActivityMonitor monitor;
    private final List<CheckResult> results = new CopyOnWriteArrayList<>();
    private final Map<String, String> checkByFault = new HashMap<>();

    /** The first check is that the subject can be created. If it does not pass, no other is made. */
    CheckRunner(List<Check> checks, ActivityMonitor monitor) {
        this.checks = checks;
        this.monitor = monitor;
    }

    /**
     * One result for each check.
     *
     * @throws InputException if the first check throws one
     */
    List<CheckResult> run(Duration timeout, BooleanSupplier cancelled) {
        Future<String> work = monitor.start(this::makeChecks);
        long progress = -1;
        long silentPolls = 0;
        // Polls are counted, not timed, so that suspending the machine does not look like a hang.
        while (silentPolls * POLL_MILLISECONDS < timeout.toMillis()) {
            try {
                if (cancelled.getAsBoolean()) {
                    return cancel();
                }
                String reason = work.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                return completed(results, reason);
            } catch (TimeoutException e) {
                silentPolls = monitor.progress() == progress ? silentPolls + 1 : 0;
                progress = monitor.progress();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return cancel();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof InputException input ? input : new IllegalStateException(e);
            }
        }
        return giveUp(timeout);
    }

    /** Returns why the checks that are left, if any, were not made. */
    private String makeChecks() {
        for (Check check : checks) {
            results.add(make(check));
            if (results.getFirst().status() != CheckStatus.OK || monitor.isAbandoned()) {
                break;
            }
        }
        return "it could not be created";
    }

    private CheckResult make(Check check) {
        try {
            monitor.recordProgress();
            return check.found(
                    check.required() ? CheckStatus.OK : CheckStatus.YES,
                    check.test().get());
        } catch (CheckFailure failure) {
            return resultOf(check, failure);
        } catch (BrokenExtensionException e) {
            return resultOf(check, CheckFailure.fault("", String.valueOf(e.getMessage())));
        } catch (InputException e) {
            if (results.isEmpty()) {
                throw e;
            }
            return resultOf(check, CheckFailure.threw("", e));
        } catch (Exception | Error e) {
            return resultOf(check, CheckFailure.threw("", e));
        }
    }

    private CheckResult resultOf(Check check, CheckFailure failure) {
        String message = String.valueOf(failure.getMessage());
        return switch (failure.severity()) {
            case UNMET -> check.found(check.required() ? CheckStatus.FAULT : CheckStatus.NO, message);
            case INAPPLICABLE -> check.found(CheckStatus.SKIPPED, message);
            case FAULT -> {
                String first = checkByFault.computeIfAbsent(failure.description(), description -> check.id());
                yield first.equals(check.id())
                        ? check.found(CheckStatus.FAULT, message)
                        : check.found(CheckStatus.SKIPPED, "it meets the same fault as '" + first + "'");
            }
        };
    }

    private List<CheckResult> cancel() {
        List<CheckResult> made = List.copyOf(results);
        monitor.abandon(GRACE);
        return completed(made, "the check was cancelled");
    }

    private List<CheckResult> giveUp(Duration timeout) {
        List<CheckResult> made = new ArrayList<>(results);
        String time = Numbers.exact(timeout.toMillis() / 1000.0) + " s";
        String message = monitor.outlivesItsRun()
                ? "it was still going " + time + " after the referee had ended the run" + monitor.place()
                        + ". The referee stops a run by throwing an Error: do not catch Throwable or Error"
                : "it did not come back for " + time + ", and evaluated nothing in that time. It seems to loop or"
                        + " wait for ever" + monitor.place();
        if (!monitor.abandon(GRACE)) {
            message += ". Its thread cannot be stopped, and runs until Talweg exits";
        }
        if (made.size() < checks.size()) {
            made.add(checks.get(made.size()).found(CheckStatus.FAULT, message));
        }
        return completed(made, "an earlier check did not end");
    }

    private List<CheckResult> completed(List<CheckResult> made, String reason) {
        return Stream.concat(
                        made.stream(),
                        checks.stream().skip(made.size()).map(check -> check.found(CheckStatus.SKIPPED, reason)))
                .toList();
    }
}
