package org.talweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.talweg.ui.compare.editor.ExperimentEditors;

@ExtendWith(CleanLog.class)
class ClosingTest {
    private static String closeAndAnswer(String button) {
        return User.answering(
                button, () -> assertFalse(PlatformUI.getWorkbench().close()));
    }

    @Test
    void closingAsksAboutARunningJob() {
        Semaphore release = new Semaphore(0);
        Job.create("Rerunning a paper", (ICoreRunnable) monitor -> release.acquireUninterruptibly())
                .schedule();
        try {
            String said = closeAndAnswer("Keep Working");
            assertTrue(said.contains("Rerunning a paper"), said);
        } finally {
            release.release();
        }
    }

    @Test
    void closingAsksAboutUnsavedWork() {
        User.page().closeAllEditors(false);
        ExperimentEditors.openNew(User.page());
        User.settle();
        User.type("Name", "Not saved");
        User.waitUntil(
                "no job runs",
                () -> Arrays.stream(Job.getJobManager().find(null)).allMatch(Job::isSystem));
        String said = closeAndAnswer("Cancel");
        assertTrue(said.contains(User.page().getActiveEditor().getTitle()), said);
        assertTrue(User.page().getActiveEditor().isDirty());
        User.page().closeAllEditors(false);
    }
}
