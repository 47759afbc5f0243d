/** The Catalogue view. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare.catalog;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
