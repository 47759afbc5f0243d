package org.talweg.checker.tests;

import org.talweg.core.Parameters;
import org.talweg.core.search.Line;
import org.talweg.core.search.LineSearch;
import org.talweg.core.search.SearchResult;
import org.talweg.core.search.Trial;

/** Backtracking, with one of the mistakes that authors make. */
public final class FlawedSearch implements LineSearch {
    private static int lines;

    private final String flaw;

    public FlawedSearch(Parameters parameters) {
        flaw = parameters.text("flaw");
    }

    @Override
    public SearchResult search(Line line) {
        Trial origin = line.origin();
        double alpha = "static".equals(flaw) ? 1 + 1.0 / ++lines : 1;
        for (int i = 0; i < 60 || "endless".equals(flaw); i++) {
            Trial trial = line.trial(alpha);
            boolean good = switch (flaw) {
                case "takes-nan" -> !(trial.value() > origin.value());
                case "endless" -> trial.value() < origin.value();
                default -> trial.decreasesEnough(origin, 1e-4);
            };
            if (good) {
                return SearchResult.found("negative".equals(flaw) ? -alpha : alpha);
            }
            alpha = "endless".equals(flaw) && alpha < 1e-20 ? 1 : alpha / 2;
        }
        if ("throws".equals(flaw)) {
            throw new IllegalStateException("no step");
        }
        return SearchResult.failed("no step lowers f");
    }
}
