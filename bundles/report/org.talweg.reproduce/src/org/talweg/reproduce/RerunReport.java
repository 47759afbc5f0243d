package org.talweg.reproduce;

import java.util.List;
import org.talweg.core.Numbers;

/**
 * The outcome of rerunning a paper.
 *
 * @param paper the paper
 * @param verdicts its claims with their verdicts
 * @param comparisons its figures beside the measured ones
 * @param runs how many runs were made
 * @param omissions the problems of its experiments that were left out
 */
public record RerunReport(
        Paper paper,
        List<ClaimVerdict> verdicts,
        List<PublishedComparison> comparisons,
        int runs,
        List<Omission> omissions) {
    static RerunReport of(Schedule schedule, Runs runs) {
        List<ClaimVerdict> verdicts = schedule.paper().study().claims().stream()
                .map(claim -> {
                    Judgement judgement = claim.rule().on(runs);
                    return new ClaimVerdict(claim, judgement.verdict(), judgement.evidence());
                })
                .toList();
        return new RerunReport(
                schedule.paper(),
                verdicts,
                PublishedComparison.of(schedule, runs.all()),
                runs.all().size(),
                schedule.omissions());
    }

    /** How many claims have that verdict. */
    public long count(Verdict verdict) {
        return verdicts.stream()
                .filter(claimVerdict -> claimVerdict.verdict() == verdict)
                .count();
    }

    /** The rules behind the verdicts, each once. */
    public List<String> rules() {
        return verdicts.stream()
                .flatMap(claimVerdict -> claimVerdict.claim().rule().statements().stream())
                .distinct()
                .toList();
    }

    /** How much was run and how much was not, in a sentence or two. */
    public String coverage() {
        long notRun = comparisons.stream()
                .filter(row -> !row.isMeasured() && !row.table().isEmpty())
                .count();
        long large = omissions.stream().filter(Omission::isTooLarge).count();
        long absent = omissions.size() - large;
        return Numbers.count(runs, "run") + "."
                + (notRun == 0 ? "" : " Not rerun: " + Numbers.count(notRun, "published row") + ".")
                + (absent == 0
                        ? ""
                        : " Left out for want of a usable CUTEst file: " + Numbers.count(absent, "problem") + ".")
                + (large == 0 ? "" : " Left to a full rerun: " + Numbers.count(large, "large problem") + ".");
    }
}
