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
    private final ActivityMonitor watch;
    private final List<CheckResult> results = new CopyOnWriteArrayList<>();
    private final Map<String, String> checkByBreach = new HashMap<>();

    /** The first check is that the subject can be created. If it does not pass, no other is made. */
    CheckRunner(List<Check> checks, ActivityMonitor watch) {
        this.checks = checks;
        this.watch = watch;
    }

    /**
     * One result for each check.
     *
     * @throws InputException if the first check throws one
     */
    List<CheckResult> conduct(Duration patience, BooleanSupplier cancelled) {
        Future<String> work = watch.start(this::makeChecks);
        long beats = -1;
        long silentPolls = 0;
        // Polls are counted, not timed, so that a machine that was suspended blames nobody.
        while (silentPolls * POLL_MILLISECONDS < patience.toMillis()) {
            try {
                if (cancelled.getAsBoolean()) {
                    return cancel();
                }
                String reason = work.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                return completed(results, reason);
            } catch (TimeoutException e) {
                silentPolls = watch.beats() == beats ? silentPolls + 1 : 0;
                beats = watch.beats();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return cancel();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof InputException input ? input : new IllegalStateException(e);
            }
        }
        return giveUp(patience);
    }

    /** Returns why the checks that are left, if any, were not made. */
    private String makeChecks() {
        for (Check check : checks) {
            results.add(make(check));
            if (results.getFirst().mark() != CheckStatus.OK || watch.isAbandoned()) {
                break;
            }
        }
        return "it could not be created";
    }

    private CheckResult make(Check check) {
        try {
            watch.beat();
            return check.found(
                    check.required() ? CheckStatus.OK : CheckStatus.YES,
                    check.test().get());
        } catch (CheckFailure objection) {
            return judge(check, objection);
        } catch (BrokenExtensionException e) {
            return judge(check, CheckFailure.breach("", String.valueOf(e.getMessage())));
        } catch (InputException e) {
            if (results.isEmpty()) {
                throw e;
            }
            return judge(check, CheckFailure.threw("", e));
        } catch (Exception | Error e) {
            return judge(check, CheckFailure.threw("", e));
        }
    }

    private CheckResult judge(Check check, CheckFailure objection) {
        String message = String.valueOf(objection.getMessage());
        return switch (objection.weight()) {
            case UNMET -> check.found(check.required() ? CheckStatus.FAULT : CheckStatus.NO, message);
            case INAPPLICABLE -> check.found(CheckStatus.SKIPPED, message);
            case BREACH -> {
                String first = checkByBreach.computeIfAbsent(objection.gist(), gist -> check.id());
                yield first.equals(check.id())
                        ? check.found(CheckStatus.FAULT, message)
                        : check.found(CheckStatus.SKIPPED, "it meets the same fault as '" + first + "'");
            }
        };
    }

    private List<CheckResult> cancel() {
        List<CheckResult> made = List.copyOf(results);
        watch.abandon(GRACE);
        return completed(made, "the check was cancelled");
    }

    private List<CheckResult> giveUp(Duration patience) {
        List<CheckResult> made = new ArrayList<>(results);
        String time = Numbers.exact(patience.toMillis() / 1000.0) + " s";
        String message = watch.outlivesItsRun()
                ? "it was still going " + time + " after the referee had ended the run" + watch.place()
                        + ". The referee stops a run by throwing an Error: do not catch Throwable or Error"
                : "it did not come back for " + time + ", and evaluated nothing in that time. It seems to loop or"
                        + " wait for ever" + watch.place();
        if (!watch.abandon(GRACE)) {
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
