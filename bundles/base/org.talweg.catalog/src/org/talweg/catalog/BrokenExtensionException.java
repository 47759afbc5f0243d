package org.talweg.catalog;

import org.talweg.core.InputException;

/** An extension's class cannot be loaded or created, through no fault of the values that it was given. */
public final class BrokenExtensionException extends InputException {
    private static final long serialVersionUID = 1L;

    BrokenExtensionException(String message, Throwable cause) {
        super(message, cause);
    }
}
