/** The services of the Compare perspective: running experiments, following results files, and the criteria. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare.services;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
