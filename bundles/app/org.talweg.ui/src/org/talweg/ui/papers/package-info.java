/** The Papers view: each paper's claims and figures, and their rerun. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.papers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
