package org.talweg.reproduce.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talweg.reproduce.Paper;
import org.talweg.reproduce.Papers;
import org.talweg.reproduce.PublishedRow;
import org.talweg.reproduce.Schedule;
import org.talweg.testing.BuiltIns;

/** The papers' files fit together. Their verdicts are checked against the manual by releng/verdicts. */
class ShippedPapersTest {
    private static final Papers PAPERS = new Papers(BuiltIns.CATALOG);

    static Stream<String> ids() {
        return PAPERS.all().stream().map(Paper::id).filter(id -> !id.startsWith("sample"));
    }

    @Test
    void everyPublishedRowHasItsRunOrItsReason() {
        assertAll(ids().map(PAPERS::get).map(paper -> () -> {
            Schedule schedule = new Schedule(BuiltIns.CATALOG, paper, true);
            List<Schedule.Slot> slots = schedule.slots();
            for (PublishedRow row : paper.published()) {
                long matches = slots.stream()
                        .filter(slot -> row.covers(slot.experiment(), slot.request()))
                        .count();
                boolean excused = !row.omitted().isEmpty()
                        || schedule.omissions().stream().anyMatch(omission -> omission.concerns(row));
                boolean isSum = row.n().isEmpty() || "*".equals(row.problem());
                assertTrue(
                        excused || matches == 1 || isSum && matches > 1,
                        paper.id() + ": " + matches + " runs for " + row);
            }
            for (Schedule.Slot slot : slots) {
                assertFalse(Double.isFinite(slot.request().rules().timeLimit()), paper.id() + " has a time limit");
            }
            assertFalse(
                    paper.study().claims().isEmpty() || paper.study().setUp().isEmpty() || slots.isEmpty(), paper.id());
        }));
    }
}
