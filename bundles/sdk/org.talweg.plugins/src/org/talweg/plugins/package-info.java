/** Loads, installs and removes the bundles that a user adds to the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
