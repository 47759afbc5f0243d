package org.talweg.checker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.talweg.core.Numbers;

/**
 * All that the checker found of one subject.
 *
 * @param kind what the subject is, such as {@code line search}
 * @param subject its SPEC
 * @param all one result for each check, in the order in which they were made
 */
public record CheckReport(String kind, String subject, List<CheckResult> all) {
    /** What the author must mend. */
    public List<CheckResult> faults() {
        return all.stream().filter(each -> each.status() == CheckStatus.FAULT).toList();
    }

    /** The results under headings, the faults first. A heading with nothing under it is left out. */
    public Map<String, List<CheckResult>> sections() {
        Map<String, List<CheckResult>> sections = new LinkedHashMap<>();
        sections.put("Faults", faults());
        sections.put("Requirements met", with(Set.of(CheckStatus.OK)));
        sections.put("Properties that a " + kind + " need not have", with(Set.of(CheckStatus.YES, CheckStatus.NO)));
        sections.put("Not checked", with(Set.of(CheckStatus.SKIPPED)));
        sections.values().removeIf(List::isEmpty);
        return sections;
    }

    /** One line, such as "solver bfgs: no fault". */
    public String summary() {
        String result =
                with(Set.of(CheckStatus.OK, CheckStatus.YES, CheckStatus.NO)).isEmpty() ? "not checked" : "no fault";
        return kind + " " + subject + ": " + (faults().isEmpty() ? result : Numbers.count(faults().size(), "fault"));
    }

    private List<CheckResult> with(Set<CheckStatus> statuses) {
        return all.stream().filter(each -> statuses.contains(each.status())).toList();
    }
}
