package org.talweg.catalog;

/** The bundle or plain jar that a declaration comes from, and that has its classes. */
interface Contributor {
    /** The bundle's symbolic name. */
    String name();

    Class<?> loadClass(String className) throws ClassNotFoundException;
}
