package org.talweg.testing;

import java.nio.file.Path;

/**
 * The public data sets that tests read from outside the repository: from the folder {@code shared} beside the checkout,
 * or from the one that {@code TALWEG_SHARED} names.
 */
public enum DataSet {
    CUTEST("the SIF files of CUTEst and their reference tables", "data/sif"),
    NIST("NIST's nonlinear regression files", "data/nist");

    private final String description;
    private final String subfolder;

    DataSet(String description, String subfolder) {
        this.description = description;
        this.subfolder = subfolder;
    }

    /** The folder of the files. A test that lacks {@link NeedsData} fails here, even where the folder exists. */
    public Path folder() {
        if (!DataSetCondition.isDeclared(this)) {
            throw new IllegalStateException(
                    "a test that reads " + description + " must be annotated with @NeedsData(DataSet." + name() + ")");
        }
        return location();
    }

    /** A file in the {@link #folder}. */
    public Path file(String name) {
        return folder().resolve(name);
    }

    Path location() {
        String named = System.getenv().getOrDefault("TALWEG_SHARED", "");
        return Checkout.ROOT
                .resolve(named.isEmpty() ? "../shared" : named)
                .resolve(subfolder)
                .normalize();
    }

    String absenceMessage() {
        return description + " are not in " + location() + " (TALWEG_SHARED names another folder above " + subfolder
                + ")";
    }
}
