package org.talweg.explore.tests;

import java.util.List;
import org.talweg.explore.Exploration;
import org.talweg.explore.ExploredRuns;
import org.talweg.explore.Inspection;
import org.talweg.explore.LineInspector;
import org.talweg.explore.PlaneChoice;
import org.talweg.explore.SolvedRuns;
import org.talweg.figure.Figure;
import org.talweg.solve.SolveFields;
import org.talweg.solve.SolveRequest;
import org.talweg.solve.SolveService;
import org.talweg.testing.BuiltIns;

/** Runs for the tests to look at. */
final class Solved {
    private Solved() {}

    static ExploredRuns subject(String function, String start, String solvers, String search) {
        SolveRequest request = new SolveFields(function, "", start, solvers, search, "").toRequest(BuiltIns.CATALOG);
        return SolvedRuns.of(SolveService.solve(request, () -> false, (verdict, soFar) -> {}));
    }

    static Exploration explore(ExploredRuns subject) {
        return explore(subject, PlaneChoice.FIRST_TWO);
    }

    static Exploration explore(ExploredRuns subject, PlaneChoice plane) {
        return Exploration.of(subject, plane, () -> false, soFar -> {});
    }

    static Inspection inspect(ExploredRuns subject, long iteration) {
        return LineInspector.inspect(subject.replays().apply(subject.focus()), iteration, () -> false);
    }

    static <T> List<T> shapes(Figure figure, Class<T> type) {
        return figure.shapes().stream().filter(type::isInstance).map(type::cast).toList();
    }
}
