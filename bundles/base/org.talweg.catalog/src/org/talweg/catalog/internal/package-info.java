/** What Talweg's own bundles need of the catalogue, beyond its API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.catalog.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
