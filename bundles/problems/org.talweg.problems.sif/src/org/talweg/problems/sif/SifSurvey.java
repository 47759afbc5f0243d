package org.talweg.problems.sif;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.talweg.catalog.FileSurvey;
import org.talweg.catalog.Parameter;
import org.talweg.core.ContentCache;
import org.talweg.core.InputFile;
import org.talweg.core.Numbers;
import org.talweg.core.Parameters;

/** The description, parameters and sizes of a SIF file, for the catalogue. */
public final class SifSurvey implements FileSurvey {
    /** Counting more variables than this for a list of sizes would keep the user waiting. */
    private static final int MOST_COUNTED = 200_000;

    private static final ContentCache<InputFile, List<Card>> SIZE_PARAMETERS = new ContentCache<>();

    private final InputFile input;
    private final SifFile file;

    /** Reads the file, unless that has been done. */
    public SifSurvey(Parameters parameters) {
        input = parameters.file("file");
        file = SifFile.of(input);
    }

    @Override
    public String description() {
        return file.deck().preamble().description();
    }

    @Override
    public String classification() {
        return file.deck().preamble().classification();
    }

    @Override
    public List<Parameter> parameters() {
        return file.settable().stream()
                .map(card -> Parameter.number(card.second(), "IE".equals(card.code()), meaning(card)))
                .toList();
    }

    private String meaning(Card card) {
        List<Double> offered = file.deck().preamble().offered(card.second());
        String remark = Preamble.remark(card);
        return "The file's value is " + Numbers.exact(card.fourth().value())
                + (remark.isEmpty() ? "" : " (" + remark + ")")
                + (offered.size() < 2
                        ? ""
                        : offered.stream()
                                .sorted()
                                .map(Numbers::exact)
                                .collect(Collectors.joining(", ", "; it offers ", "")))
                + ".";
    }

    @Override
    public int dimension() {
        return file.structure(Map.of(), false).start().length;
    }

    @Override
    public boolean isScalable() {
        return !sizeParameters().isEmpty();
    }

    @Override
    public List<String> offeredSizes() {
        SizeSearch search = new SizeSearch(file, Map.of());
        return search.offers(sizeParameters()).stream()
                .sorted(Comparator.comparingDouble(offer -> Collections.max(offer.values())))
                .map(offer -> SifFile.written(offer)
                        + search.count(offer, MOST_COUNTED).stream()
                                .mapToObj(n -> n > MOST_COUNTED ? " (n > " + MOST_COUNTED + ")" : " (n = " + n + ")")
                                .collect(Collectors.joining()))
                .toList();
    }

    private List<Card> sizeParameters() {
        return SIZE_PARAMETERS.get(input, () -> new SizeSearch(file, Map.of()).sizeParameters());
    }
}
