package org.talweg.catalog;

/** The bundle or plain jar that a declaration comes from, and that has its classes. */
interface Contributor {
    /** The bundle's symbolic name. */
    String name();

    Class<?> loadClass(String className) throws ClassNotFoundException;

    /** Whether Talweg's own tests have read its declarations, so that a start need not look for faults in them. */
    default boolean isTested() {
        return false;
    }
}
