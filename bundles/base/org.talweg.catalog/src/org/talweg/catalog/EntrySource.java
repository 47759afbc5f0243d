package org.talweg.catalog;

import java.util.Optional;
import org.talweg.core.InputException;

/**
 * Makes entries of a user's settings. It is declared as a {@code <source>}, and is created, with no arguments, only if
 * there are settings for it.
 */
public interface EntrySource {
    /**
     * The entry that a setting declares, if it is of that kind. It must be quick, since every command waits for it.
     *
     * @param name the setting's name, without the source's prefix
     * @throws InputException if the value cannot be used
     */
    Optional<Declaration> declare(Kind kind, String name, String value);
}
