package org.talweg.catalog;

import java.util.Optional;

/**
 * Tells whether this machine has what an entry needs, such as another program. It is created with the entry's
 * constants, and only when the entry is shown or used.
 */
public interface Availability {
    /** Why the entry cannot run here, and what to do about it; nothing if it can. It may take seconds. */
    Optional<String> obstacle();
}
