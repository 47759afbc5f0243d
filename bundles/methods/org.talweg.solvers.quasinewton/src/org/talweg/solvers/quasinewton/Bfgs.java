package org.talweg.solvers.quasinewton;

/** {@code bfgs}: φ = 1. */
public final class Bfgs extends BroydenClass {
    /** Creates the rule. */
    public Bfgs() {
        super(1);
    }
}
