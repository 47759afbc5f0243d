/** Why runs went as they did: their histories, paths and line searches, recomputed by rerunning them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.explore;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
