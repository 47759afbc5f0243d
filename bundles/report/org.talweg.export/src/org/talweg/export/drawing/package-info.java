/** Lays a figure out once, and writes that drawing as SVG or PDF. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.export.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
