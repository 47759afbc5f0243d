package org.talweg.solvers.quasinewton;

/** {@code dfp}: φ = 0. */
public final class Dfp extends BroydenClass {
    /** Creates the rule. */
    public Dfp() {
        super(0);
    }
}
