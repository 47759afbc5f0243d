package org.talweg.runner.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.talweg.runner.MemoryBudget;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(100, 4);

    /** A thread that has asked, and has been admitted or is waiting. */
    private Thread ask(int slot, double bytes) {
        Thread thread = Thread.ofPlatform().daemon().start(() -> budget.admit(slot, bytes));
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
        return thread;
    }

    @Test
    @Timeout(60)
    void runsGoTogetherWhileTheyFitAndALargeOneIsNotOvertaken() throws InterruptedException {
        ask(0, 40).join();
        ask(1, 40).join();
        Thread large = ask(2, 99);
        Thread small = ask(3, 10);
        assertTrue(large.isAlive() && small.isAlive());
        budget.release(0);
        budget.release(1);
        large.join();
        assertTrue(small.isAlive());
        budget.release(2);
        small.join();
    }
}
